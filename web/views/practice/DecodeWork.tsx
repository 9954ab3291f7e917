import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { splitMessage } from '../../../wasm/practice/flat.js';
import type { Exercise } from '../../../wasm/types.js';
import { layOutBareTree } from '../../drawing/bareTree.js';
import { ActionButton } from '../../ui/ActionButton.js';
import { useWidth } from '../../ui/useWidth.js';
import { Bits } from '../shared/Bits.js';
import { PictureView } from '../shared/PictureView.js';
import { FIELD, type WorkProps } from './drafts.js';

/** The bits, with a gap after as many as each symbol of the message takes, right or wrong. */
function piecesOf({ bits = '', symbols = [], codewords = [] }: Exercise, read: string[]): string[] {
  let at = 0;
  const pieces = read.map((symbol) => {
    const from = at;
    at += codewords[symbols.indexOf(symbol)]?.length ?? 0;
    return bits.slice(from, at);
  });
  return [...pieces, bits.slice(at)];
}

export function DecodeWork({ exercise, draft: [message = ''], onDraft }: WorkProps): JSX.Element {
  const { symbols = [], codewords = [] } = exercise;
  const [frame, room] = useWidth<HTMLDivElement>();
  const picture = useMemo(() => layOutBareTree(symbols, codewords, room), [exercise, room]);
  const read = splitMessage(message, symbols);
  const write = (items: string[]): void => onDraft([items.join(' ')]);
  const code = symbols.map((symbol, i) => `${symbol} at ${[...(codewords[i] ?? '')].join(' ')}`);
  return (
    <div ref={frame} class="decoding fill">
      <PictureView picture={picture} label={`A tree with ${code.join(', ')}`}>
        {symbols.map((symbol, i) => {
          const {
            x = 0,
            y = 0,
            width = 0,
            height = 0,
          } = picture.places.get(codewords[i] ?? '') ?? {};
          return (
            // biome-ignore lint/a11y/noStaticElementInteractions: the buttons do the same by keyboard
            <rect
              key={symbol}
              class="choice"
              {...{ x: x - width / 2, y: y - height / 2, width, height }}
              onClick={() => write([...read, symbol])}
            />
          );
        })}
      </PictureView>
      <div class="stack">
        <p class="pieces">
          {piecesOf(exercise, read).map((piece, at) => (
            <span key={at}>
              <Bits word={piece} />
              <bdi>{read[at]}</bdi>
            </span>
          ))}
        </p>
        <div class="row">
          {symbols.map((symbol) => (
            <button key={symbol} type="button" onClick={() => write([...read, symbol])}>
              {symbol}
            </button>
          ))}
          <ActionButton action={read.length > 0 && (() => write(read.slice(0, -1)))}>
            Undo
          </ActionButton>
        </div>
        <label class="field">
          Message
          <input
            {...FIELD}
            autocapitalize="off"
            spellcheck={false}
            value={message}
            onInput={(event) => onDraft([event.currentTarget.value])}
          />
        </label>
      </div>
    </div>
  );
}

import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { DecodeExercise } from '../../../wasm/practice/records.js';
import { readTypedMessage, writeTypedMessage } from '../../../wasm/splitMessage.js';
import { layOutBareTree } from '../../drawing/bareTree.js';
import type { Place } from '../../drawing/forest.js';
import { ActionButton } from '../../ui/ActionButton.js';
import { useWidth } from '../../ui/useWidth.js';
import { Bits } from '../shared/Bits.js';
import { PictureView } from '../shared/PictureView.js';
import { FIELD, type WorkProps } from './drafts.js';

/** A screen reader would speak 101 as a hundred and one. */
const spelt = (bits: string): string => [...bits].join(' ');

/** The bits, with a gap after as many as each symbol of the message takes, right or wrong. */
function Pieces({ exercise, read }: { exercise: DecodeExercise; read: string[] }): JSX.Element {
  const { bits, symbols, codewords } = exercise;
  let end = 0;
  const pieces = read.map((symbol) => {
    const from = end;
    end += codewords[symbols.indexOf(symbol)]?.length ?? 0;
    const piece = bits.slice(from, end);
    return { piece, name: `${spelt(piece) || 'No bits'}, read as ${symbol}` };
  });
  const rest = bits.slice(end);
  pieces.push({ piece: rest, name: rest ? `Still to read: ${spelt(rest)}` : 'No bits are left' });
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset is for controls, and these are text
    <p class="pieces" role="group" aria-label="Bits">
      {pieces.map(({ piece, name }, at) => (
        <span key={at} role="img" aria-label={name}>
          <Bits word={piece} />
          <bdi>{read[at]}</bdi>
        </span>
      ))}
    </p>
  );
}

/** A name for the node at a path, which says where a screen reader's user can go from it. */
function nodeName({ symbols, codewords }: DecodeExercise, path: string): string {
  const leafAt = (at: string): string | undefined => symbols[codewords.indexOf(at)];
  if (leafAt(path) !== undefined) return `Leaf ${leafAt(path)}, at ${spelt(path)}`;
  const branches = ['0', '1']
    .filter((bit) => codewords.some((word) => word.startsWith(path + bit)))
    .map((bit) => `${bit} leads to ${leafAt(path + bit) ?? `node ${spelt(path + bit)}`}`);
  return `${path ? `Node ${spelt(path)}` : 'The root'}: ${branches.join(', and ')}`;
}

const boxOf = ({ x, y, width, height }: Place): Place => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

export function DecodeWork({
  exercise,
  draft: [message = ''],
  onDraft,
}: WorkProps<DecodeExercise>): JSX.Element {
  const { symbols, codewords } = exercise;
  const [frame, room] = useWidth<HTMLDivElement>();
  const picture = useMemo(() => layOutBareTree(symbols, codewords, room), [exercise, room]);
  const forks = [...picture.places.keys()].filter((path) => !codewords.includes(path));
  const read = readTypedMessage(message, symbols).parts;
  const write = (parts: string[]): void => onDraft([writeTypedMessage(parts, symbols)]);
  return (
    <div ref={frame} class="decoding fill">
      <PictureView picture={picture} label="The tree">
        {[...forks, ...codewords].map((path) => {
          const symbol = symbols[codewords.indexOf(path)];
          // A leaf can be tapped. The buttons beside the tree do the same by keyboard.
          const look =
            symbol === undefined
              ? { fill: 'none' }
              : { class: 'choice', onClick: () => write([...read, symbol]) };
          return (
            // biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: a rect has no role of its own
            <rect
              key={path}
              role="img"
              aria-label={nodeName(exercise, path)}
              {...boxOf(picture.places.get(path) as Place)}
              {...look}
            />
          );
        })}
      </PictureView>
      <div class="stack">
        <Pieces exercise={exercise} read={read} />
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

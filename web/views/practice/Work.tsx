// Where an answer is put together, for each type of task.

import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { splitMessage } from '../../../wasm/practice/flat.js';
import type { Exercise } from '../../../wasm/types.js';
import { layOutForest } from '../../drawing/forest.js';
import { count, formatNumber } from '../../model/format.js';
import { ActionButton } from '../../ui/ActionButton.js';
import { useWidth } from '../../ui/useWidth.js';
import { CostGrid } from '../code/steps/CostGrid.js';
import { Bits } from '../shared/Bits.js';
import { rootsOf } from '../shared/builder/moves.js';
import { TreeBuilder } from '../shared/builder/TreeBuilder.js';
import { entriesOf } from '../shared/builder/value.js';
import { EggDrop } from '../shared/eggs/EggDrop.js';
import { PictureView } from '../shared/PictureView.js';
import type { WorkProps } from './drafts.js';

const FIELD = { type: 'text', autocomplete: 'off', maxLength: 400 } as const;

function CodeWork({ exercise, draft: [value = '', ...claim], onDraft }: WorkProps): JSX.Element {
  const { symbols = [], weights, kind, maxOnes, lengths } = exercise;
  return (
    <TreeBuilder
      symbols={symbols}
      weights={weights}
      alphabetic={kind === 'alphabetic'}
      maxOnes={maxOnes}
      notes={lengths?.map((length) => count(length, 'bit'))}
      value={value}
      onChange={(next) => onDraft([next, ...claim])}
    >
      {lengths && (
        <div class="row claim">
          <label>
            <input
              type="checkbox"
              checked={claim.length > 0}
              onChange={() => onDraft(claim.length > 0 ? [value] : [value, ''])}
            />{' '}
            No code exists
          </label>
          {claim.length > 0 && (
            <label>
              The nodes run out at length{' '}
              <input
                {...FIELD}
                inputMode="numeric"
                value={claim[0]}
                onInput={(event) => onDraft([value, event.currentTarget.value])}
              />
            </label>
          )}
        </div>
      )}
    </TreeBuilder>
  );
}

function TableWork({ exercise, draft, onDraft }: WorkProps): JSX.Element {
  const { symbols = [], weights = [], maxOnes = 0, blanks = [], given = [] } = exercise;
  const content = (i: number, j: number, w: number): JSX.Element | string => {
    const isHere = (cell: (typeof blanks)[0]): boolean =>
      cell.i === i && cell.j === j && cell.w === w;
    const at = blanks.findIndex(isHere);
    if (at < 0) return formatNumber(given.find(isHere)?.cost ?? 0);
    return (
      <input
        {...FIELD}
        inputMode="decimal"
        aria-label={`C(${i},${j},${w})`}
        value={draft[at] ?? ''}
        onInput={({ currentTarget }) =>
          onDraft(
            blanks.map((_, each) => (each === at ? currentTarget.value : (draft[each] ?? ''))),
          )
        }
      />
    );
  };
  return (
    <div class="cells fill">
      <p>
        Weights:{' '}
        {symbols
          .map((symbol, i) => `${symbol}\u00A0=\u00A0${formatNumber(weights[i] ?? 0)}`)
          .join(', ')}
      </p>
      {Array.from({ length: maxOnes }, (_, layer) => layer + 1).map((w) => (
        <CostGrid
          key={w}
          caption={`C(i, j, ${w})`}
          symbols={symbols}
          cell={(i, j) => ({ content: content(i + 1, j + 1, w) })}
        />
      ))}
    </div>
  );
}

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

function DecodeWork({ exercise, draft: [message = ''], onDraft }: WorkProps): JSX.Element {
  const { symbols = [], codewords = [] } = exercise;
  const [frame, room] = useWidth<HTMLDivElement>();
  const picture = useMemo(() => {
    const entries = entriesOf(codewords.join(), symbols.length);
    return layOutForest(
      rootsOf(entries, (i) => ({ key: String(i), symbol: symbols[i] })),
      room,
    );
  }, [exercise, room]);
  const read = splitMessage(message, symbols);
  const write = (items: string[]): void => onDraft([items.join(' ')]);
  const code = symbols.map((symbol, i) => `${symbol} at ${[...(codewords[i] ?? '')].join(' ')}`);
  return (
    <div ref={frame} class="decoding fill">
      <PictureView picture={picture} label={`A tree with ${code.join(', ')}`} />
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

function EggsWork({
  exercise: { floors = 0, maxOnes = 0 },
  draft,
  onDraft,
}: WorkProps): JSX.Element {
  return (
    <EggDrop
      floors={floors}
      eggs={maxOnes}
      drops={draft.map(Number)}
      onChange={(drops) => onDraft(drops.map(String))}
    />
  );
}

const WORKS: Record<string, typeof CodeWork> = {
  table: TableWork,
  decode: DecodeWork,
  eggs: EggsWork,
};

export function Work(props: WorkProps): JSX.Element {
  const Own = WORKS[props.exercise.type] ?? CodeWork;
  return <Own {...props} />;
}

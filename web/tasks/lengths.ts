import type { PackedLengthsReport } from '../../wasm/details.js';
import type { Engine } from '../../wasm/engine.js';
import { itemAt, type Packed, pack } from '../../wasm/packed.js';
import type { Figure } from '../model/figure.js';
import { readLengths } from './typedLists.js';

export interface TypedLengths {
  text: string;
  maxOnes: number | undefined;
}

export interface CheckedLengths extends PackedLengthsReport {
  symbols: Packed;
  /** The codewords that fit. The first one that does not fit is marked, on the forbidden node. */
  figure: Figure;
}

function figureFor(report: PackedLengthsReport, symbols: Packed, lengths: number[]): Figure {
  const { words, forbidden } = report;
  if (!forbidden) return { words, symbols };
  const placed = new Set(words.order);
  const missing = lengths.findIndex((length, i) => length === forbidden.length && !placed.has(i));
  const { text, starts } = words;
  const left = words.order.filter((symbol) => itemAt(words, symbol) < forbidden);
  return {
    symbols,
    words: {
      text: text.slice(0, starts[missing]) + forbidden + text.slice(starts[missing + 1]),
      starts,
      order: Uint32Array.from([...left, missing, ...words.order.subarray(left.length)]),
    },
    marked: [missing],
    markedAs: 'a forbidden node',
  };
}

export function checkLengths(core: Engine, { text, maxOnes }: TypedLengths): CheckedLengths {
  const lengths = readLengths(text);
  const report = core.checkLengths({ lengths, maxOnes });
  const symbols = pack(lengths.map((_, i) => `s${i + 1}`));
  return { ...report, symbols, figure: figureFor(report, symbols, lengths) };
}

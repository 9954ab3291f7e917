// The sentence and the picture of each step towards an alphabetic code. Links name a step by its
// number, so the number and the order of the steps must not change.

import type { Cell, Split } from '../../../../wasm/steps.js';
import type { ForestNode } from '../../../drawing/forest.js';
import { count } from '../../../model/format.js';
import { addition, amount, quoted, type Step } from './script.js';
import type { Tables } from './tables.js';

export interface TableStep extends Step {
  note: string;
  formula?: string | undefined;
  /** How many cells are done, as `Tables.text` takes it. */
  filled: number;
  /** The cell that the step is about, with the splits from `first` to `last` to show. */
  cell?: Cell;
  goingBack?: boolean;
}

/** The steps before the first cell's. */
export const OPENING_STEPS = 3;
const MOST_TABLE_CHAPTERS = 4;

function opening(tables: Tables): TableStep[] {
  const { leaves, onlyOnes } = tables;
  const [left, right] = onlyOnes ? ['w', 'w−1'] : ['w₀', 'w₁'];
  const within = onlyOnes ? 'with at most w ones in each codeword' : 'within the limits w';
  const spent = onlyOnes
    ? 'The second group has used a 1, so it has w−1 ones left.'
    : 'That first bit leaves the limits w₀ and w₁ for the two groups.';
  const steps = [
    {
      sentence: `The paper’s algorithm finds the best code that keeps the symbols in order. Let C(i, j, w) be the least total cost of a tree for symbols i to j ${within}. We want ${tables.name(0, 0, leaves.length - 1)}.`,
      note: 'This algorithm is correct. It fills one table for each w, with a row for each first symbol i and a column for each last symbol j.',
      roots: leaves,
    },
    {
      sentence: 'A tree for one symbol is just a leaf. It needs no bits, so C(i, i, w) = 0.',
      note: 'These cells form the diagonal of each table. Choose any other cell to go to its step.',
      roots: leaves.map((leaf): ForestNode => ({ ...leaf, tone: 'lit' })),
    },
    {
      sentence: `A larger tree splits at some symbol k. Symbols i to k−1 go under 0, and k to j go under 1. ${spent} We take the k that costs least.`,
      formula: `C(i, j, w) = weight(i..j) + min over k of [C(i, k−1, ${left}) + C(k, j, ${right})]`,
      note: 'The first bit adds weight(i..j), the total weight of symbols i to j. A cell needs only cells for fewer symbols, so we fill those first.',
      roots: [
        {
          key: 'root',
          zero: { key: 'left', symbol: `C(i, k−1, ${left})` },
          one: { key: 'right', symbol: `C(k, j, ${right})` },
        },
      ],
    },
  ];
  return steps.map(({ roots, ...step }, at) => ({
    ...step,
    chapter: 'The idea',
    sketch: { roots },
    filled: at === 0 ? -1 : 0,
  }));
}

function span({ leaves }: Tables, i: number, j: number): string {
  return i === j ? quoted(leaves[i]) : `${quoted(leaves[i])} to ${quoted(leaves[j])}`;
}

/** Says why a cell tries only some of its splits. */
function whichSplits(tables: Tables, { layer, i, j }: Cell): string {
  const { zero, one } = tables.layer(layer);
  if (j === i + 1) return 'Two symbols can split in only one way.';
  const between =
    'We try only the k from the best k of the cell to the left up to the best k of the cell below.';
  return tables.cost(zero, i, j - 1) + tables.cost(one, i + 1, j) === Infinity
    ? `${between} We also skip any k that needs a cell with a dash, where no tree fits the limit.`
    : between;
}

function filling(tables: Tables): TableStep[] {
  const { cells, layers } = tables.story;
  const few = tables.onlyOnes && layers.length <= MOST_TABLE_CHAPTERS;
  let tried = 0;
  let all = 0;
  return cells.map((cell, at) => {
    const { layer, i, j, first, last, split, cost, weight } = cell;
    const { zero, one } = tables.layer(layer);
    tried += last - first + 1;
    all += j - i;
    const w = tables.w(layer);
    const table = `we fill the table for w = ${w}${w === '∞' ? ', which means no limit' : ''}`;
    const start = cells[at - 1]?.layer === layer ? '' : `${at ? 'Now' : 'First'} ${table}. `;
    const verdict =
      first === last ? 'the only split to try is' : `the best of ${last - first + 1} splits is`;
    const sum = addition([weight, ...tables.sides(cell, split)], cost);
    const end = at === cells.length - 1 ? ' That is the total cost of the whole code.' : '';
    const saved = all > tried ? ` instead of ${amount(all)}` : '';
    return {
      chapter: few ? `w = ${w}` : 'The tables',
      sentence: `${start}For ${span(tables, i, j)}, ${verdict} k = ${split + 1}: ${tables.name(layer, i, j)} = weight + ${tables.name(zero, i, split - 1)} + ${tables.name(one, split, j)} = ${sum}.${end}`,
      note: `${whichSplits(tables, cell)} So far we have tried ${count(tried, 'split')}${saved}.`,
      sketch: { roots: [{ ...(tables.winner(layer, i, j) as ForestNode), tone: 'lit' }] },
      filled: at + 1,
      cell,
    };
  });
}

function goingBack(tables: Tables): TableStep[] {
  const { wayBack, cells } = tables.story;
  const grow = (word: string, i: number, j: number, done: number): ForestNode => {
    if (i === j) return { ...(tables.leaves[i] as ForestNode), word };
    const at = wayBack.findIndex((fork) => fork.word === word);
    const { split } = wayBack[at] as Split;
    const key = `fork ${split}`;
    if (at > done) return { key, symbol: `${i + 1}–${j + 1}`, word, tone: 'faint' };
    return {
      key,
      zero: grow(`${word}0`, i, split - 1, done),
      one: grow(`${word}1`, split, j, done),
      tone: at === done ? 'lit' : undefined,
    };
  };
  return wayBack.map(({ word, layer, i, j, split }, at) => {
    const cell = tables.cell(layer, i, j) as Cell;
    const start = at === 0 ? 'Now we trace the best splits back to build the tree. ' : '';
    const tie = split === cell.split ? '' : `, which ties with k = ${cell.split + 1}`;
    const end =
      at === wayBack.length - 1
        ? ` The tree is complete, and its total cost is ${amount(cells.at(-1)?.cost ?? 0)}.`
        : '';
    return {
      chapter: 'Tracing back',
      sentence: `${start}${tables.name(layer, i, j)} splits at k = ${split + 1}${tie}: put ${span(tables, i, split - 1)} under ${word}0, and ${span(tables, split, j)} under ${word}1.${end}`,
      note: 'A cell’s best split gives two smaller cells. We repeat this until each part is a single symbol.',
      sketch: { roots: [grow('', 0, tables.leaves.length - 1, at)] },
      filled: cells.length,
      goingBack: true,
      cell: { ...cell, split, first: split, last: split },
    };
  });
}

export function tableScript(tables: Tables): TableStep[] {
  // The name of a cell must not break across lines.
  const unbroken = (name: string): string => name.replaceAll(', ', ',\u00a0');
  return [...opening(tables), ...filling(tables), ...goingBack(tables)].map((step) => ({
    ...step,
    sentence: step.sentence.replace(/\bC\(.*?\)/g, unbroken),
  }));
}

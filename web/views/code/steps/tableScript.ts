// The sentence and the picture of each step towards an alphabetic code.

import type { Cell, Split } from '../../../../wasm/steps.js';
import type { ForestNode } from '../../../drawing/forest.js';
import { count } from '../../../model/format.js';
import { amount, quoted, type Step } from './script.js';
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
const ROUTES = {
  huTucker:
    'The solver took a shortcut: the best tree with no limit, by Hu–Tucker, keeps the limits already.',
  onesAlone: 'The solver took a shortcut: the best tree for the ones alone keeps all the limits.',
  tables: 'The solver runs this recurrence too, and skips the cells that it cannot need.',
};

function opening(tables: Tables): TableStep[] {
  const { leaves, onlyOnes } = tables;
  const [left, right] = onlyOnes ? ['w', 'w−1'] : ['w₀', 'w₁'];
  const within = onlyOnes ? 'with at most w ones in a codeword' : 'within the limits w';
  const spent = onlyOnes
    ? 'where one of the w ones is spent'
    : 'which leaves them w₀ and w₁ of the limits';
  const steps = [
    {
      sentence: `The symbols must keep their order. Let C(i, j, w) be the least cost, weight × length, of a tree for symbols i to j ${within}: we want ${tables.name(0, 0, leaves.length - 1)}.`,
      note: 'Each w has a table, with a row for each first symbol i and a column for each last symbol j.',
      roots: leaves,
    },
    {
      sentence: 'A tree for one symbol is just a leaf, which takes no bits, so C(i, i, w) = 0.',
      note: 'So a table starts from its diagonal, and fills outwards. Choose a cell to go to its step.',
      roots: leaves.map((leaf): ForestNode => ({ ...leaf, tone: 'lit' })),
    },
    {
      sentence: `A larger tree splits at some k: symbols i to k−1 go under 0, and k to j under 1, ${spent}. Each symbol pays for that first bit, and we take the cheapest k.`,
      formula: `C(i, j, w) = weight(i..j) + min over k of [C(i, k−1, ${left}) + C(k, j, ${right})]`,
      note: 'Each cell needs only cells for fewer symbols, so those are filled first.',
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
    const table = `the table for w = ${w}${w === '∞' ? ', where no limit binds' : ''}`;
    const start = cells[at - 1]?.layer === layer ? '' : `${at ? 'Now' : 'First'} ${table}. `;
    const verdict =
      first === last ? 'the only split to try is' : `the best of ${last - first + 1} splits is`;
    const sum = [weight, ...tables.sides(cell, split)].map(amount).join(' + ');
    const end = at === cells.length - 1 ? ' That is the cost of the whole code.' : '';
    const why =
      tables.cost(zero, i, j - 1) + tables.cost(one, i + 1, j) === Infinity
        ? 'A dash means that no tree fits within w. Such splits are skipped, as are those that neighbours rule out.'
        : 'The best k lies between those of the cells to the left and below, so no other is tried.';
    const saved = all > tried ? ` instead of ${amount(all)}` : '';
    return {
      chapter: few ? `w = ${w}` : 'The tables',
      sentence: `${start}For ${span(tables, i, j)} ${verdict} k = ${split + 1}: ${tables.name(layer, i, j)} = weight + ${tables.name(zero, i, split - 1)} + ${tables.name(one, split, j)} = ${sum} = ${amount(cost)}.${end}`,
      note: `${why} So far: ${count(tried, 'split')} tried${saved}.`,
      sketch: { roots: [{ ...(tables.winner(layer, i, j) as ForestNode), tone: 'lit' }] },
      filled: at + 1,
      cell,
    };
  });
}

function goingBack(tables: Tables): TableStep[] {
  const { wayBack, cells, route } = tables.story;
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
    const start = at === 0 ? 'The best splits now lead back to the tree. ' : '';
    const tie = split === cell.split ? '' : `, which is as cheap as k = ${cell.split + 1}`;
    const end =
      at === wayBack.length - 1
        ? ` The tree is whole, and costs ${amount(cells.at(-1)?.cost ?? 0)}.`
        : '';
    return {
      chapter: 'The way back',
      sentence: `${start}${tables.name(layer, i, j)} splits at k = ${split + 1}${tie}: put ${span(tables, i, split - 1)} under ${word}0, and ${span(tables, split, j)} under ${word}1.${end}`,
      note: ROUTES[route],
      sketch: { roots: [grow('', 0, tables.leaves.length - 1, at)] },
      filled: cells.length,
      goingBack: true,
      cell: { ...cell, split, first: split, last: split },
    };
  });
}

export function tableScript(tables: Tables): TableStep[] {
  return [...opening(tables), ...filling(tables), ...goingBack(tables)];
}

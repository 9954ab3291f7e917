// Looks up, in the tables of the paper's algorithm, what each first cut leads to.

import type { Cell } from '../../../wasm/steps.js';
import type { ForestNode } from '../../drawing/forest.js';
import type { Tables } from '../code/steps/tables.js';

/** The cell for a whole row, and the costs of each way to cut it. */
export function everyCut(tables: Tables): { cell: Cell; cuts: ReturnType<Tables['window']> } {
  const last = tables.leaves.length - 1;
  const cell = tables.cell(0, 0, last) as Cell;
  return { cell, cuts: tables.window({ ...cell, first: 1, last }) };
}

function wordsBelow(node: ForestNode | undefined, path: string): string[] {
  if (!node?.zero) return [path];
  return [...wordsBelow(node.zero, `${path}0`), ...wordsBelow(node.one, `${path}1`)];
}

/** The codewords of the best tree whose first question makes this cut. */
export function wordsAfter(tables: Tables, cut: number): string[] {
  const { zero, one } = tables.layer(0);
  return [
    ...wordsBelow(tables.winner(zero, 0, cut - 1), '0'),
    ...wordsBelow(tables.winner(one, cut, tables.leaves.length - 1), '1'),
  ];
}

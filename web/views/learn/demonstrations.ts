// The moves that "Show me" makes in the tree editor. The core judges what they lead to.

import type { TeachingTable } from '../../state/teachingTables.js';
import { choicesIn } from '../shared/builder/branches.js';
import { exchange, move } from '../shared/builder/moves.js';
import { valueFor } from '../shared/builder/value.js';
import { treesOf } from './trees.js';

function made(
  action: typeof move,
  table: TeachingTable,
  value: string,
  from: string,
  to: string,
): string {
  const trees = treesOf(table, value);
  const nodes = trees.roots.flatMap(choicesIn);
  const [node, target] = [from, to].map((word) => nodes.find(({ path }) => path === word));
  return node && target ? valueFor(action(trees, node, target, false)) : value;
}

/** A repair of Huffman's tree for the wind that is allowed, and leaves room to do better. */
export function firstRepair(table: TeachingTable, huffman: string[]): string {
  return made(move, table, huffman.join(), '111', '001');
}

/** The trees after each of the two moves that beat the paper's shortcut. */
export function beatShortcut(table: TeachingTable, shortcut: string[]): [string, string] {
  const exchanged = made(exchange, table, shortcut.join(), '011', '100');
  return [exchanged, made(move, table, exchanged, '00001', '100')];
}

import type { ForestNode } from '../../drawing/forest.js';
import type { TeachingTable } from '../../state/teachingTables.js';
import { type Branch, rootsOf } from '../shared/builder/branches.js';
import type { Trees } from '../shared/builder/moves.js';
import { entriesOf } from '../shared/builder/value.js';

/** The trees that an editor's value spells. The leaf with the codeword `forbidden` is marked. */
export function treesOf(
  table: Pick<TeachingTable, 'symbols'> & Partial<TeachingTable>,
  value: string,
  forbidden?: string,
): Trees {
  const entries = entriesOf(value, table.symbols.length);
  const leafOf = (i: number): ForestNode => ({
    key: String(i),
    symbol: table.symbols[i],
    weight: table.weights?.[i],
    word: entries[i]?.word,
    tone: entries[i]?.word === forbidden ? 'fault' : undefined,
  });
  return { entries, roots: rootsOf(entries, leafOf) };
}

/** The same tree, in which the path to one codeword stands out. */
export function withPath(node: Branch, word: string): Branch {
  const [zero, one] = [node.zero, node.one].map((child) => child && withPath(child, word));
  return { ...node, zero, one, tone: node.tone ?? (word.startsWith(node.path) ? 'lit' : 'faint') };
}

/** The same tree, in which the leaf with this codeword stands out. */
export function withMark(node: Branch, word: string | undefined): Branch {
  if (!word?.startsWith(node.path)) return node;
  const [zero, one] = [node.zero, node.one].map((child) => child && withMark(child, word));
  return node.path === word && !zero ? { ...node, tone: 'lit' } : { ...node, zero, one };
}

// Reads the trees of a prefix code's steps, and puts their parts into words.

import type { StoryNode } from '../../../../wasm/steps.js';
import type { ForestNode } from '../../../drawing/forest.js';
import { count } from '../../../model/format.js';
import type { Rules } from '../../../model/rules.js';
import { amount, equals, listed, quoted } from './script.js';

const MOST_NAMED = 3;
const MOST_TERMS = 6;

export function levelsOf(nodes: StoryNode[]): StoryNode[][] {
  const levels: StoryNode[][] = [];
  for (const node of nodes) levels[node.word.length] = [...(levels[node.word.length] ?? []), node];
  return levels;
}

export const leavesAmong = (nodes: StoryNode[]): StoryNode[] =>
  nodes.filter(({ symbol }) => symbol >= 0);

export function lengthsIn(tree: StoryNode[]): number[] {
  const lengths: number[] = [];
  for (const { symbol, word } of leavesAmong(tree)) lengths[symbol] = word.length;
  return lengths;
}

/** The sum of weight × length, with one term for all the symbols of a length. */
export function costSum(lengths: ArrayLike<number>, leaves: ForestNode[], cost: number): string {
  const sums: number[] = [];
  for (const [i, { weight = 0 }] of leaves.entries()) {
    const length = lengths[i] ?? 0;
    sums[length] = (sums[length] ?? 0) + weight;
  }
  const terms = sums.flatMap((sum, length) => `${amount(sum)}\u00a0×\u00a0${length}`);
  if (terms.length > MOST_TERMS) terms.splice(3, terms.length - 4, '…');
  return `${terms.join(' + ')} ${equals([...sums, cost].filter(Boolean))} ${amount(cost)}`;
}

/** The symbols at these nodes, or else how many they are. */
export function named(nodes: StoryNode[], leaves: ForestNode[]): string {
  if (nodes.length > MOST_NAMED) return count(nodes.length, 'symbol');
  return listed(nodes.map(({ symbol }) => quoted(leaves[symbol])));
}

/** A clause on the nodes of a level that cannot split. It is empty if there are none. */
export function whyBarred(level: StoryNode[], { maxLength, outcomeCosts }: Rules): string {
  const words = level.filter(({ barred }) => barred).map(({ word }) => word);
  if (words.length === 0) return '';
  const who =
    words.length > MOST_NAMED
      ? `${words.length} of the nodes`
      : `the ${words[1] ? 'nodes' : 'node'} ${listed(words)}`;
  if (maxLength !== undefined || outcomeCosts) {
    return `${who} cannot split, because a child would break a limit`;
  }
  const child = words[1] ? `a child such as ${words[0]}1` : `its child ${words[0]}1`;
  return `${who} cannot split, because ${child} would have too many ones`;
}

/** Whether the leaves of a level are its nodes with the most ones. Not so if a 0 costs more. */
export function leavesHaveMostOnes({ outcomeCosts }: Rules): boolean {
  return !outcomeCosts || outcomeCosts.zero <= outcomeCosts.one;
}

// The sentences of the search game.

import type { Position } from '../../../wasm/types.js';
import type { CodeTree, Subtree } from '../../drawing/codeTree.js';
import { nameOf, questionAt } from '../../drawing/describe.js';
import { count, formatNumber } from '../../model/format.js';
import { describeFinding } from '../shared/eggs/wording.js';

export const NO_LIMIT_LABEL = 'Limit on “No” answers';
const NAMES_IN_A_QUESTION = 150;

/** The end of a sentence that states the limit. It is empty if there is none. */
export function withAtMost(nos: number | undefined): string {
  return nos === undefined ? '' : ` with at most ${count(nos, '“No” answer')}`;
}

/** The rules of the worst-case game for n numbers, which are n − 1 floors. */
export function describeGame(n: number, maxOnes: number | undefined, eggs: boolean): string {
  if (!eggs) {
    return `Find a number from 1 to ${formatNumber(n)}${withAtMost(maxOnes)}. Each “No” is a 1.`;
  }
  const supply = maxOnes === undefined ? 'any number of eggs' : count(maxOnes, 'egg');
  return `You have ${supply} and a building with ${count(n - 1, 'floor')}. Find the lowest floor from which an egg breaks. Each broken egg is a 1.`;
}

/** The worst-case strategy's next question, or what it has found. */
export function promptOf({ low, high, threshold }: Position, n: number, eggs: boolean): string {
  const [found, asked] = [formatNumber(low), formatNumber(threshold)];
  if (!eggs) return low === high ? `Your number is ${found}.` : `Is it greater than ${asked}?`;
  if (low < high) return `Drop an egg from floor ${asked}. Does it survive?`;
  return describeFinding(low, n - 1);
}

/** The same for a strategy that is best on average. */
export function promptAt(tree: CodeTree, node: Subtree): string {
  if (node.to - node.from === 1) return `It is ${nameOf(tree, node)}.`;
  const text = questionAt(tree, node, NAMES_IN_A_QUESTION);
  if (tree.figure.asks === 'comparison') return text.replace('>', 'Is it greater than');
  return `Is it ${(tree.children(node)[0]?.to ?? 0) - node.from > 1 ? 'one of ' : ''}${text}`;
}

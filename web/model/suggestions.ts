// Puts a suggested move into words, with the names that the tree editor gives its moves.

import type { SuggestedMove } from '../../wasm/practice/findings.js';
import { formatNumber } from './format.js';

const MOST_LISTED = 4;

/** `before` holds the student's codewords, in the order of `symbols`. */
export function describeMove(
  { move, codewords: after }: SuggestedMove,
  symbols: string[],
  before: string[],
): string {
  const nameOf = (path: string): string => {
    if (path === '') return 'the root';
    const below = symbols.filter((_, i) => before[i]?.startsWith(path));
    if (before.includes(path)) return `“${below[0]}”`;
    const more = below.length > MOST_LISTED ? ', …' : '';
    return `the node at ${path} (${below.slice(0, MOST_LISTED).join(', ')}${more})`;
  };
  switch (move.is) {
    case 'swap': {
      const swap = before.some((word) => word.startsWith(`${move.node}0`))
        ? `Swap the two branches of ${nameOf(move.node)}.`
        : `Swap the only branch of ${nameOf(move.node)} to the 0 side.`;
      return `${swap} That turns ${before[move.helped]} into ${after[move.helped]}, and no other codeword becomes forbidden.`;
    }
    case 'move-up': {
      const child = before.find((word) => word.startsWith(move.parent));
      const parent = move.parent ? `The node at ${move.parent}` : 'The root';
      return `${parent} has only one branch. Move ${nameOf(child?.slice(0, move.parent.length + 1) ?? '')} up into its place to save ${formatNumber(move.saving)}.`;
    }
    case 'exchange':
      return `Here ${nameOf(move.heavier)} is heavier than ${nameOf(move.lighter)}, but lies deeper. Exchange them to save ${formatNumber(move.saving)}.`;
    case 'move-beside':
      return `Move ${nameOf(move.node)} beside ${nameOf(move.target)} to save ${formatNumber(move.saving)}.`;
  }
}

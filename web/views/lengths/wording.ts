// The sentences of Check lengths.

import type { Turn } from '../../../wasm/details.js';
import { itemAt } from '../../../wasm/packed.js';
import { countOnes } from '../../model/figure.js';
import { count, formatNumber, formatOnes } from '../../model/format.js';
import type { CheckedLengths } from '../../tasks/lengths.js';

/** Kraft's sum is written out only while its fractions are few and short. */
const MOST_TERMS = 8;
const LONGEST_IN_A_TERM = 16;
/** A deeper forbidden node is neither spelled out nor unfolded. */
export const SPELLED_UP_TO = 64;

export function describeKraft({ kraftSum, paper: { counts } }: CheckedLengths): string {
  const terms = Array.from(counts.subarray(0, LONGEST_IN_A_TERM)).flatMap((words, i) =>
    words ? `${formatNumber(words)}/${formatNumber(2 ** (i + 1))}` : [],
  );
  const written = counts.length <= LONGEST_IN_A_TERM && terms.length <= MOST_TERMS;
  const sum = written
    ? `${terms.join(' + ')} ${{ below: '<', one: '=', above: '>' }[kraftSum]}\u00a01`
    : `the sum is ${{ below: 'less than', one: 'exactly', above: 'more than' }[kraftSum]} 1`;
  const verdict =
    kraftSum === 'above'
      ? 'So no prefix code has these lengths, whatever D is.'
      : 'So a prefix code exists if the ones are not limited.';
  return `Here ${sum}. ${verdict}`;
}

/** What comes of placing the codewords within the limit on ones. */
export function describePlacing({ shortfall, forbidden, figure, symbols }: CheckedLengths): string {
  if (!shortfall) return 'All the codewords fit.';
  const { length, free, count: words } = shortfall;
  const room = `Level ${formatNumber(length)} has ${free ? `only ${count(free, 'free node')}` : 'no free node'} within the limit, for ${count(words, 'codeword')}.`;
  if (!forbidden) return `${room} The codewords that fit already fill the tree.`;
  const symbol = itemAt(symbols, figure.marked?.[0] ?? 0);
  const node = forbidden.length <= SPELLED_UP_TO ? ` ${forbidden}` : '';
  return `${room} Symbol ${symbol} would need the dashed node${node}, which is forbidden because it has ${formatOnes(countOnes(forbidden))}.`;
}

/** How the verdict of the paper's test stands to the truth. */
export function describePaperTest({ shortfall, paper }: CheckedLengths): string {
  if (!paper.holds) {
    return shortfall
      ? 'A row fails, and no code exists. The test is right here.'
      : 'A row fails, yet a code exists. The test covers only full trees, in which every inner node has two children. Kraft’s sum is less than 1 here, so the tree is not full.';
  }
  if (shortfall) {
    return 'Every row holds, yet no code exists, so the test is wrong here. It counts the free nodes of each level, but overlooks that a node with D ones cannot split.';
  }
  const stuck = paper.words.order.length < paper.sequence.length;
  return `Every row holds, and a code exists. The test is right here${stuck ? ', but the paper’s construction does not find the code' : ''}.`;
}

/** One step of the paper's construction, counted from 0. */
export function describeTurn({ paper, symbols }: CheckedLengths, step: number): string {
  const { symbol, node, skipped, ancestor } = paper.turns[step] as Turn;
  const name = `Symbol ${itemAt(symbols, symbol)}`;
  const level = itemAt(paper.words, symbol).length;
  const why = ancestor
    ? `the construction never goes below ${ancestor}, which already has ${formatOnes(countOnes(ancestor))}`
    : 'with D = 0 the construction never leaves the root';
  if (!node) {
    const reason = skipped
      ? `The node ${skipped} is free, but ${why}.`
      : 'No node within the limit is free there.';
    return `${name} needs a node on level ${level}. ${reason} So the construction is stuck.`;
  }
  const start = step === 0 ? 'The paper’s construction places the longest codewords first. ' : '';
  const end = step === paper.sequence.length - 1 ? ' That completes the code.' : '';
  const move = skipped
    ? `${name} takes ${node}. The node ${skipped} is free and further left, but ${why}.`
    : `${name} takes the leftmost free node on level ${level}: ${node}.`;
  return start + move + end;
}

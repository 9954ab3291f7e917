import { count, formatNumber, formatOnes, formatPercent } from '../../model/format.js';
import type { Rules } from '../../model/rules.js';
import type { Built } from '../../store/results.js';

export function describeLimits({ maxOnes, maxLength, outcomeCosts }: Rules): string {
  const limits = [
    maxOnes !== undefined && formatOnes(maxOnes),
    maxLength !== undefined && count(maxLength, 'bit'),
    outcomeCosts && `a cost of ${formatNumber(outcomeCosts.budget)}`,
  ].filter((limit) => typeof limit === 'string');
  if (limits.length === 0) return 'with no limit';
  return `with at most ${new Intl.ListFormat('en-GB').format(limits)} in each codeword`;
}

export function proofOf({ optimal, rounded }: Built['output']): { text: string; sure: boolean } {
  if (!optimal) return { text: 'not proven', sure: false };
  return { text: `proven optimal${rounded ? ' for the rounded weights' : ''}`, sure: true };
}

/** What else a reader must know of a result. */
export function caveatsOf({ optimal, rounded, lowerBound }: Built['output']): string {
  const unfinished = ` The search ran out of time or memory. None costs less than ${formatNumber(lowerBound)}.`;
  return (
    (optimal ? '' : unfinished) +
    (rounded ? ' The weights were rounded to fit 64-bit integers.' : '')
  );
}

/** Whose algorithm finds the best code of each kind when nothing is limited. */
export const UNLIMITED = { prefix: 'Huffman', alphabetic: 'Hu–Tucker' };

export function isLimited({ maxOnes, maxLength, outcomeCosts }: Rules): boolean {
  return (maxOnes ?? maxLength ?? outcomeCosts) !== undefined;
}

export function describePrice({ optimal, excess }: Built['output']): string {
  const price = excess === 0 ? 'nothing' : `${optimal ? '' : 'up to '}${formatPercent(excess)}`;
  return `The limit costs ${price}.`;
}

export function factsOf(
  { averageLength, averageOnes, cost, entropy, excess }: Built['output'],
  unlimited = 'Without limit',
  ones = 'Average ones',
): Record<string, string> {
  return {
    Entropy: entropy.toFixed(3),
    [unlimited]: (averageLength / (1 + excess)).toFixed(3),
    [ones]: averageOnes.toFixed(3),
    'Total cost': formatNumber(cost),
  };
}

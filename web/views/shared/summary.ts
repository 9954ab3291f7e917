import { count, formatNumber, formatOnes, formatPercent } from '../../model/format.js';
import type { Rules } from '../../model/rules.js';
import type { Built } from '../../store/results.js';

export function describeLimits({ maxOnes, maxLength, outcomeCosts }: Rules): string {
  const limits = [
    maxOnes !== undefined && formatOnes(maxOnes),
    maxLength !== undefined && count(maxLength, 'bit'),
    outcomeCosts?.budget !== undefined && `a sending cost of ${formatNumber(outcomeCosts.budget)}`,
  ].filter((limit) => typeof limit === 'string');
  if (limits.length === 0) return 'with no limit';
  return `with at most ${new Intl.ListFormat('en-GB').format(limits)} in each codeword`;
}

export function proofOf({ optimal, rounded }: Built['output']): { text: string; sure: boolean } {
  if (!optimal) return { text: 'not proven', sure: false };
  return { text: `proven optimal${rounded ? ' for the rounded weights' : ''}`, sure: true };
}

/** Whatever else a reader must know about a result. */
export function caveatsOf({ optimal, rounded, lowerBound, outcomeCost }: Built['output']): string {
  const total = outcomeCost === undefined ? 'total cost' : 'total sending cost';
  const unfinished = ` The search ran out of time or memory. The least ${total} is at least ${formatNumber(lowerBound)}.`;
  return (
    (optimal ? '' : unfinished) +
    (rounded ? ' The weights were rounded, so that the solver can work with whole numbers.' : '')
  );
}

/** Whose algorithm finds the best code of each kind when nothing is limited. */
export const UNLIMITED = { prefix: 'Huffman', alphabetic: 'Hu–Tucker' };

export function isLimited({ maxOnes, maxLength, outcomeCosts }: Rules): boolean {
  return (maxOnes ?? maxLength ?? outcomeCosts?.budget) !== undefined;
}

export function describePrice({ optimal, excess }: Built['output']): string {
  const price = excess === 0 ? 'nothing' : `${optimal ? '' : 'up to '}${formatPercent(excess)}`;
  return `The limit costs ${price}.`;
}

export function factsOf(
  { averageLength, averageOnes, cost, entropy, excess, ones }: Built['output'],
  unlimited = 'Without limit',
  onesName = 'Average ones',
): Record<string, string> {
  return {
    Entropy: entropy.toFixed(3),
    [unlimited]: (averageLength / (1 + excess)).toFixed(3),
    // Under the default objective, the ones depend on how the solver happens to break ties.
    [ones === undefined ? `${onesName} (not minimised)` : onesName]: averageOnes.toFixed(3),
    'Total cost': formatNumber(cost),
  };
}

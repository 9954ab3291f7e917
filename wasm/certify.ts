import type { CoreRequest } from './bindings.js';
import { type PackedCode, plainCode } from './packed.js';
import type { Certificate, Whole } from './types.js';

export interface CoreCertificate {
  code: PackedCode;
  /** The weights and then the cost, each as its low and its high 32 bits. */
  wholes: Uint32Array;
  ignored: boolean[];
  prices: Float64Array[];
}

const LIMITS = ['maxOnes', 'maxLength', 'outcomeCosts'] as const;
/** As in core/proof/check.py. */
const UNIT = 2 ** 24;

const exact = (value: number): Whole => (value < 2 ** 53 ? value : String(BigInt(value)));

/** Any prices will do, so one that is no number at all becomes 0. */
const fixedPrice = (price: number): Whole =>
  price > 0 && price * UNIT < Infinity ? exact(Math.round(price * UNIT)) : 0;

export function certificateOf(
  { alphabetic, maxOnes, maxLength, zeroCost, oneCost, budget }: Omit<CoreRequest, 'keepGoing'>,
  { code, wholes, ignored, prices }: CoreCertificate,
): Certificate {
  const weights = Array.from({ length: wholes.length / 2 }, (_, i): Whole => {
    const low = wholes[2 * i] ?? 0;
    const high = wholes[2 * i + 1] ?? 0;
    return high < 2 ** 21 ? high * 2 ** 32 + low : String((BigInt(high) << 32n) + BigInt(low));
  });
  const wholeCost = weights.pop() ?? 0;
  const outcomeCosts = budget < Infinity && { zero: zeroCost, one: oneCost, budget: exact(budget) };
  const limits = {
    ...(maxOnes < Infinity && { maxOnes: exact(maxOnes) }),
    ...(maxLength < Infinity && { maxLength: exact(maxLength) }),
    ...(outcomeCosts && { outcomeCosts }),
  };
  return {
    kind: alphabetic ? 'alphabetic' : 'prefix',
    ...limits,
    weights,
    ...plainCode(code),
    ...(wholeCost !== code.cost && { wholeCost }),
    hints: {
      ignore: LIMITS.filter((name, i) => ignored[i] && name in limits),
      prices: prices.map((list) => Array.from(list, fixedPrice)),
    },
  };
}

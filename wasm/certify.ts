import type { CoreRequest } from './bindings.js';
import { type PackedCode, plainCode } from './packed.js';
import type { Certificate, Whole } from './types.js';

const LIMITS = ['maxOnes', 'maxLength', 'outcomeCosts'] as const;

/** This mirrors the struct in core/proof/certify.hpp. */
export interface CoreCertificate {
  code: PackedCode;
  /** The low and the high 32 bits of each whole weight. */
  weights: { low: Uint32Array; high: Uint32Array };
  /** The cost with the whole weights, in decimal digits. */
  cost: string;
  scale: { decimals: number; shift: number; denominator: number };
  ignored: Record<(typeof LIMITS)[number], boolean>;
  prices: Float64Array[];
}

/** Prices are whole multiples of 1 / UNIT, as in core/proof/check.py. */
const UNIT = 2 ** 24;

const exact = (value: number): Whole => (value < 2 ** 53 ? value : String(BigInt(value)));

/** Any prices give a true bound, so a price that is not a finite number can become 0. */
const fixedPrice = (price: number): Whole =>
  price > 0 && price * UNIT < Infinity ? exact(Math.round(price * UNIT)) : 0;

function wholesOf({ low, high }: CoreCertificate['weights']): Whole[] {
  return Array.from(low, (bottom, i) => {
    const top = high[i] ?? 0;
    return top < 2 ** 21 ? top * 2 ** 32 + bottom : String((BigInt(top) << 32n) + BigInt(bottom));
  });
}

function ratioOf({ decimals, shift, denominator }: CoreCertificate['scale']): string {
  const factor = 10n ** BigInt(decimals) * BigInt(denominator);
  const power = 2n ** BigInt(Math.abs(shift));
  return shift < 0 ? `${factor}/${power}` : String(factor * power);
}

export function certificateOf(
  { alphabetic, maxOnes, maxLength, zeroCost, oneCost, budget }: Omit<CoreRequest, 'keepGoing'>,
  { code, weights, cost, scale, ignored, prices }: CoreCertificate,
): Certificate {
  const wholeCost = Number(cost) < 2 ** 53 ? Number(cost) : cost;
  const outcomeCosts = budget < Infinity && { zero: zeroCost, one: oneCost, budget: exact(budget) };
  const limits = {
    ...(maxOnes < Infinity && { maxOnes: exact(maxOnes) }),
    ...(maxLength < Infinity && { maxLength: exact(maxLength) }),
    ...(outcomeCosts && { outcomeCosts }),
  };
  return {
    kind: alphabetic ? 'alphabetic' : 'prefix',
    ...limits,
    weights: wholesOf(weights),
    ...plainCode(code),
    ...(wholeCost !== code.cost && { wholeCost, scale: ratioOf(scale) }),
    hints: {
      ignore: LIMITS.filter((name) => ignored[name] && name in limits),
      prices: prices.map((list) => Array.from(list, fixedPrice)),
    },
  };
}

import type { CoreRequest } from './bindings.js';
import { type PackedCode, plainCode } from './packed.js';
import type { Code, Kind } from './types.js';

/** A whole number. One past 2⁵³ is written as a string of digits, which JSON keeps exactly. */
export type Whole = number | string;

/** A code, and all that the checker needs to prove it optimal. It is fit for JSON. */
export interface Certificate extends Code {
  kind: Kind;
  maxOnes?: Whole;
  maxLength?: Whole;
  outcomeCosts?: { zero: number; one: number; budget: Whole };
  /** The weights that the proof is for: as given if they are whole, or else scaled until they are. */
  weights: Whole[];
  /** The exact cost with these weights, where `cost` is not that. */
  wholeCost?: Whole;
  /** A name for each weight, for whoever reads the script. The proof does not use them. */
  symbols?: readonly string[];
  /** They spare the checker work, and cannot make it accept a false claim. */
  hints: { ignore: string[]; prices: Whole[][] };
}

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

import type { Kind } from './kind.js';
import type { Exercise, ExerciseRequest, Mark, MarkRequest } from './practice/types.js';

export type { Kind } from './kind.js';
export type * from './practice/types.js';

export type Method = 'exact' | 'paper';

/**
 * What a code minimizes. `'length'` is Σ weight × length. `'length-then-ones'` picks, among the
 * shortest codes, one with the least Σ weight × ones. `'outcome-cost'` is Σ weight × the cost of
 * the codeword's letters, with the costs in `outcomeCosts`.
 */
export type Minimize = 'length' | 'length-then-ones' | 'outcome-cost';

/** What each letter costs, and the most that one codeword may cost. Whole numbers. */
export interface OutcomeCosts {
  zero: number;
  one: number;
  /** It may be left out only with `minimize: 'outcome-cost'`. */
  budget?: number | undefined;
}

/** Each limit is optional, and they combine. */
export interface Limits {
  maxOnes?: number | undefined;
  maxLength?: number | undefined;
  outcomeCosts?: OutcomeCosts | undefined;
}

export interface SolveOptions {
  /** Numbers from 0 up, in an array or a typed array. They need not sum to 1. */
  weights: ArrayLike<number> | BigInt64Array | BigUint64Array;
  /** Default: `'prefix'`. An alphabetic code keeps the symbols in their given order. */
  kind?: Kind | undefined;
  /** Default: `'exact'`. For prefix codes, `'paper'` sorts and runs the alphabetic program. */
  method?: Method | undefined;
  /** Default: none. When time runs out, the best code found comes back with `optimal: false`. */
  timeLimitMs?: number | undefined;
  /** Called now and then with the share of the work that is done, or 0 where that is unknown. */
  onProgress?: ((done: number) => void) | undefined;
}

export interface CodeRequest extends SolveOptions, Limits {
  /** Default: `'length'`. */
  minimize?: Minimize | undefined;
}

export type TradeOffRequest = Omit<CodeRequest, 'maxOnes' | 'maxLength'>;

export interface Code {
  /** Strings of 0 and 1, in the order of the weights. */
  codewords: string[];
  /** Σ weight × length, in the units of the weights. */
  cost: number;
  averageLength: number;
  /** Σ weight × ones. It is present unless the objective is `'length'`. */
  ones?: number;
  /** Σ weight × the cost of the codeword's letters. It is present if that is the objective. */
  outcomeCost?: number;
  /** Whether it is proven that no code of this kind within the limits is better for the objective. */
  optimal: boolean;
  /** No such code has a lower `outcomeCost`, if that is the objective, or else a lower `cost`. */
  lowerBound: number;
  /** Whether the weights had to be rounded. If so, `optimal` speaks of the rounded ones. */
  rounded: boolean;
}

export interface TradeOffPoint
  extends Pick<Code, 'cost' | 'averageLength' | 'ones' | 'outcomeCost' | 'optimal' | 'rounded'> {
  maxOnes: number;
}

/** A best compromise between bits and ones. */
export interface Corner extends Pick<Code, 'cost' | 'averageLength' | 'rounded'> {
  /** Σ weight × ones. */
  ones: number;
  averageOnes: number;
  /** Whether it is proven that this is a corner, and that no corner is missing next to it. */
  optimal: boolean;
  /** The smallest costs at which this corner beats all the others, or null if they exceed 10¹². */
  outcomeCosts: { zero: number; one: number } | null;
  /** Present if `withCodewords` was set. */
  codewords?: string[];
}

export interface FrontierRequest extends Omit<SolveOptions, 'method'>, Limits {
  /** Default: false. Whether each corner comes with the codewords of a code that reaches it. */
  withCodewords?: boolean | undefined;
  /** Called now and then with all the corners found so far, without their codewords. */
  onCorners?: ((corners: Corner[]) => void) | undefined;
}

export interface LengthsRequest {
  /** Whole numbers. As in DEFLATE, 0 marks an unused symbol. */
  lengths: ArrayLike<number>;
  maxOnes?: number | undefined;
}

/** The level on which the nodes run out: `count` codewords have this length, and `free` fit. */
export interface Shortfall {
  length: number;
  count: number;
  free: number;
}

export interface LengthsReport {
  exists: boolean;
  /** In the order of the lengths, with `''` for an unused symbol. */
  codewords: string[] | null;
  /** The least `maxOnes` with which a code exists. */
  minOnes: number | null;
  shortfall: Shortfall | null;
  /** Lemma 2 of arXiv 2501.11129, which can hold where no code exists and fail where one does. */
  paper: {
    holds: boolean;
    /** Its inequality `count ≤ bound`, from length 1 to the longest. */
    levels: { length: number; count: number; bound: number }[];
    /** From the construction in its proof, unless that gets stuck. */
    codewords: string[] | null;
  };
}

export interface GameRequest {
  /** The secret is a number from 1 to n. */
  n: number;
  /** The most answers No. */
  maxOnes?: number | undefined;
}

export interface Position {
  /** Those that lead here: 0 for Yes, 1 for No. */
  answers: string;
  /** The secret lies from `low` to `high`. It is found when they meet. */
  low: number;
  high: number;
  /** Until then, ask whether it is greater than this. */
  threshold: number;
  nosLeft: number;
  /** The fewest that always suffice from here. */
  questions: number;
}

/** A whole number. One past 2⁵³ is written as a string of digits, which JSON keeps exactly. */
export type Whole = number | string;

/** A code, and all that the checker needs to prove it optimal. It is fit for JSON. */
export interface Certificate extends Omit<Code, 'ones' | 'outcomeCost'> {
  kind: Kind;
  maxOnes?: Whole;
  maxLength?: Whole;
  outcomeCosts?: { zero: number; one: number; budget: Whole };
  /** The weights that the proof is for: as given if they are whole, or else scaled until they are. */
  weights: Whole[];
  /** The exact cost with these weights, where `cost` is not that. */
  wholeCost?: Whole;
  /** With `wholeCost`, the factor that made the given weights whole, such as `'1000'` or `'1/4'`. */
  scale?: string;
  /** A name for each weight, for whoever reads the script. The proof does not use them. */
  symbols?: readonly string[];
  /** They spare the checker work, and cannot make it accept a false claim. */
  hints: { ignore: string[]; prices: Whole[][] };
}

/** Each call takes and returns plain values, and throws `InputError` if there is no answer. */
export interface Solver {
  buildCode(request: CodeRequest): Code;
  /** The same code, with what `toPython` needs to prove it optimal. Or else throws `no-proof`. */
  certify(request: CodeRequest & Pick<Certificate, 'symbols'>): Certificate;
  /** The best code for each `maxOnes`, from 1 to the first that is as good as having no limit. */
  tradeOff(request: TradeOffRequest): TradeOffPoint[];
  /** The corners of the lower convex hull of all (cost, ones), starting with the shortest code. */
  frontier(request: FrontierRequest): Corner[];
  checkLengths(request: LengthsRequest): LengthsReport;
  /** The fewest questions in the worst case. */
  searchGame(request: GameRequest): { questions: number };
  /** Where a strategy with that many questions stands after these answers. */
  playGame(request: GameRequest & { answers?: string | undefined }): Position;
  /**
   * The best strategy on average, as each number's answers. `'alphabetic'` asks "greater than j?",
   * and `'prefix'` asks "one of these?".
   */
  averageStrategy(request: CodeRequest): Code;
  exercise(request: ExerciseRequest): Exercise;
  /** Every tie is right. A wrong answer gets feedback, and one of the wrong form is an error. */
  mark(request: MarkRequest): Mark;
}

import type { Kind } from './kind.js';
import type { Answer, Exercise, ExerciseRequest, Mark } from './practice/types.js';

export type { Kind } from './kind.js';
export type * from './practice/types.js';

export type Method = 'exact' | 'paper';

/** What each letter costs, and the most that one codeword may cost. Whole numbers. */
export interface OutcomeCosts {
  zero: number;
  one: number;
  budget: number;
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

export interface CodeRequest extends SolveOptions, Limits {}

export interface Code {
  /** Strings of 0 and 1, in the order of the weights. */
  codewords: string[];
  /** Σ weight × length, in the units of the weights. */
  cost: number;
  averageLength: number;
  /** Whether it is proven that no code of this kind within the limits costs less. */
  optimal: boolean;
  /** A proven bound on the cost of any such code. */
  lowerBound: number;
  /** Whether the weights had to be rounded. If so, `optimal` speaks of the rounded ones. */
  rounded: boolean;
}

export interface TradeOffPoint
  extends Pick<Code, 'cost' | 'averageLength' | 'optimal' | 'rounded'> {
  maxOnes: number;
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

/** Each call takes and returns plain values, and throws `InputError` if there is no answer. */
export interface Solver {
  buildCode(request: CodeRequest): Code;
  /** The same code, with what `toPython` needs to prove it optimal. Or else throws `no-proof`. */
  certify(request: CodeRequest & Pick<Certificate, 'symbols'>): Certificate;
  /** The cost for each `maxOnes` from 1 to the first that reaches the cost with no limit. */
  tradeOff(request: SolveOptions): TradeOffPoint[];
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
  mark(request: { exercise: Exercise; answer: Answer }): Mark;
}

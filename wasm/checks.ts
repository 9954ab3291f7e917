// Checks on the types and ranges of arguments. The core checks what they mean.

import type { CoreRequest } from './bindings.js';
import { InputError } from './error.js';
import { checkSpelling, type OptionNames } from './spelling.js';
import type { CodeRequest, Minimize, OutcomeCosts } from './types.js';

const MAX_LETTER_COST = 1e12;

const CODE_OPTIONS: OptionNames<CodeRequest> = {
  weights: true,
  kind: true,
  method: true,
  minimize: true,
  maxOnes: true,
  maxLength: true,
  outcomeCosts: true,
  timeLimitMs: true,
  onProgress: true,
};
const COST_OPTIONS: OptionNames<OutcomeCosts> = { zero: true, one: true, budget: true };

export function reject(name: string, wanted: string, value: unknown): never {
  let shown = String(typeof value === 'object' && value !== null ? 'an object' : value);
  if (typeof value === 'function') shown = 'a function';
  if (typeof value === 'string') shown = JSON.stringify(value.slice(0, 40));
  throw new InputError('invalid-input', `${name} must be ${wanted}, not ${shown}.`);
}

export function record<T>(name: string, value: T): T {
  return typeof value === 'object' && value !== null ? value : reject(name, 'an object', value);
}

/** An object in which no option is misspelt. */
export function options<T>(name: string, value: T, names: OptionNames<NoInfer<T>>): T {
  checkSpelling(record(name, value), names);
  return value;
}

export function whole(name: string, value: unknown, least = 0): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least) return value;
  return reject(name, `a whole number from ${least} up`, value);
}

export function limit(name: string, value: unknown): number {
  return (value ?? Infinity) === Infinity ? Infinity : whole(name, value);
}

export function numbers(name: string, item: string, value: unknown): ArrayLike<number> {
  if (value instanceof BigInt64Array || value instanceof BigUint64Array) {
    return Float64Array.from(value, Number);
  }
  if (ArrayBuffer.isView(value) && 'length' in value) return value as Float64Array;
  if (!Array.isArray(value)) return reject(name, 'an array of numbers', value);
  const at = value.findIndex((entry) => typeof entry !== 'number');
  return at < 0 ? value : reject(`${item} ${at + 1}`, 'a number', value[at]);
}

/** Whether the value is the second choice. The first is the default. */
function isSecond(name: string, value: unknown, first: string, second: string): boolean {
  if ((value ?? first) === first) return false;
  return value === second || reject(name, `"${first}" or "${second}"`, value);
}

function letterCost(name: string, value: unknown): number {
  const cost = whole(name, value);
  if (cost <= MAX_LETTER_COST) return cost;
  throw new InputError('too-large', `${name} may be up to 10¹², not ${cost}.`);
}

function objectiveOf({ minimize, outcomeCosts }: CodeRequest): Minimize {
  const objective = minimize ?? 'length';
  if (objective === 'outcome-cost' && !outcomeCosts) {
    const message = 'To minimize "outcome-cost", give outcomeCosts, such as { zero: 1, one: 4 }.';
    throw new InputError('invalid-input', message);
  }
  if (['length', 'length-then-ones', 'outcome-cost'].includes(objective)) return objective;
  return reject('minimize', '"length", "length-then-ones" or "outcome-cost"', minimize);
}

export function coreRequest(request: CodeRequest): Omit<CoreRequest, 'keepGoing'> {
  options('A request', request, CODE_OPTIONS);
  const { weights, kind, method, maxOnes, maxLength, outcomeCosts, onProgress } = request;
  const costs = outcomeCosts ?? { zero: 0, one: 0, budget: Infinity };
  options('outcomeCosts', costs, COST_OPTIONS);
  if ((onProgress ?? null) !== null && typeof onProgress !== 'function') {
    reject('onProgress', 'a function', onProgress);
  }
  const minimize = objectiveOf(request);
  // For any other objective, costs without a budget would have no effect, so they are a mistake.
  const budget = minimize === 'outcome-cost' ? (costs.budget ?? Infinity) : costs.budget;
  return {
    minimize,
    weights: numbers('weights', 'Weight', weights),
    alphabetic: isSecond('kind', kind, 'prefix', 'alphabetic'),
    paper: isSecond('method', method, 'exact', 'paper'),
    maxOnes: limit('maxOnes', maxOnes),
    maxLength: limit('maxLength', maxLength),
    zeroCost: letterCost('The cost of a 0', costs.zero),
    oneCost: letterCost('The cost of a 1', costs.one),
    budget: budget === Infinity ? Infinity : whole('The budget', budget),
  };
}

export function text(name: string, value: unknown): string {
  return typeof value === 'string' ? value : reject(name, 'a string', value);
}

export function duration(name: string, value: unknown): number {
  const ms = value ?? Infinity;
  return typeof ms === 'number' && ms >= 0 ? ms : reject(name, 'a number from 0 up', value);
}

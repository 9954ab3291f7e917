// What the state asks of the worker.

import type { Corner } from '../../wasm/types.js';
import type { Rules } from '../model/rules.js';
import type { Source } from '../model/table.js';
import type { State, TextKey } from './state.js';

/** A message for each field that does not hold what it should. */
export type Mistakes = Partial<Record<keyof State, string>>;

export function sourceOf(state: State): Source {
  const { input, table, reading, text, unit, file, fileUse, fileReading, order } = state;
  if (input === 'file' && file)
    return { file, use: fileUse, reading: fileReading ?? reading, order };
  return input === 'text'
    ? { text, use: unit, reading: '', order }
    : { text: table, use: 'table', reading, order };
}

/** Reads 1000, 1,000, 1e3 and 10^3 alike. Anything else is NaN. */
export function wholeNumber(text: string): number {
  const plain = text.trim().replace(/^10\^/, '1e');
  if (/^\d{1,3}([, ]\d{3})+$/.test(plain)) return Number(plain.replace(/\D/g, ''));
  return /^\d+(e\d+)?$/i.test(plain) ? Number(plain) : Number.NaN;
}

/** Reads typed whole numbers, and gathers the mistakes. */
export class NumberFields {
  readonly mistakes: Mistakes = {};

  constructor(private readonly state: State) {}

  optional(key: TextKey, name: string, least = 0): number | undefined {
    const text = this.state[key].trim();
    if (text === '') return undefined;
    const value = wholeNumber(text);
    if (Number.isSafeInteger(value) && value >= least) return value;
    const fault = value > least ? 'is too large' : `is not a whole number from ${least} up`;
    this.mistakes[key] = `${name}: “${text.slice(0, 40)}” ${fault}.`;
    return undefined;
  }

  required(key: TextKey, name: string, least = 0): number {
    if (this.state[key].trim() === '') this.mistakes[key] = `${name}: type a whole number.`;
    return this.optional(key, name, least) ?? least;
  }

  get valid(): boolean {
    return Object.keys(this.mistakes).length === 0;
  }
}

export function rulesOf(state: State): { rules?: Rules; mistakes: Mistakes } {
  const fields = new NumberFields(state);
  const budget = fields.optional('budget', 'Budget');
  const rules = {
    kind: state.kind,
    minimize: state.minimize === 'length' ? undefined : state.minimize,
    maxOnes: fields.optional('ones', 'Limit on ones'),
    maxLength: fields.optional('length', 'Maximum length'),
    outcomeCosts:
      budget === undefined && state.minimize !== 'outcome-cost'
        ? undefined
        : {
            zero: fields.required('cost0', 'A 0 costs'),
            one: fields.required('cost1', 'A 1 costs'),
            budget,
          },
  };
  return { ...(fields.valid && { rules }), mistakes: fields.mistakes };
}

/** The settings that build the code of a corner of the frontier, or undefined if none can. */
export function cornerSettings(corners: Corner[], index: number): Partial<State> | undefined {
  if (index === 0) return { minimize: 'length-then-ones', budget: '' };
  const costs = corners[index]?.outcomeCosts;
  if (!costs) return undefined;
  return { minimize: 'outcome-cost', cost0: `${costs.zero}`, cost1: `${costs.one}`, budget: '' };
}

export function lengthsOf(state: State): {
  request?: { text: string; maxOnes: number | undefined };
  mistakes: Mistakes;
} {
  const fields = new NumberFields(state);
  const request = { text: state.lengths, maxOnes: fields.optional('ones', 'Limit on ones') };
  return { ...(fields.valid && { request }), mistakes: fields.mistakes };
}

/** The numbers of the search game. `n` plays no part in a game with weights. */
export function gameOf(state: State): {
  game?: { n: number; maxOnes: number | undefined };
  mistakes: Mistakes;
} {
  const fields = new NumberFields(state);
  const maxOnes = fields.optional('ones', 'D');
  let n = 0;
  if (state.game === 'worst') {
    n =
      state.wording === 'eggs'
        ? fields.required('floors', 'Floors') + 1
        : fields.required('n', 'Numbers', 1);
  }
  return { ...(fields.valid && { game: { n, maxOnes } }), mistakes: fields.mistakes };
}

// Refuses an option whose name is misspelt. To ignore `maxones` would be to answer another question
// than the one that was asked. Other unknown keys are ignored, because programs pass whole tables.

import { InputError } from './error.js';

/** Every option of `T`. An option that is added to `T` does not compile until it is listed too. */
export type OptionNames<T> = Record<keyof T, true>;

/** A name without what differs between its spellings: case, separators, and -ise for -ize. */
function bare(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/ise$/, 'ize');
}

/** Throws `InputError` if a key of `options` is one of `names` in another spelling. */
export function checkSpelling(options: unknown, names: Record<string, true>): void {
  if (typeof options !== 'object' || options === null) return;
  const known = Object.keys(names);
  for (const key of Object.keys(options)) {
    const meant = known.includes(key) ? undefined : known.find((name) => bare(name) === bare(key));
    if (meant) throw new InputError('invalid-input', `The option ${key} must be spelt ${meant}.`);
  }
}

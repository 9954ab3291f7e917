export type ErrorCode = 'invalid-input' | 'ambiguous' | 'infeasible' | 'too-large' | 'no-proof';

/** A request that has no answer. The message is written for the person who made it. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export type Outcome<T> = T | { failure: ErrorCode; message: string };

/** What a call of the core gave, unless it failed. */
export function unwrap<T extends object>(outcome: Outcome<T>): T {
  if ('failure' in outcome) throw new InputError(outcome.failure, outcome.message);
  return outcome;
}

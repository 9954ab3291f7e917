import { type ErrorCode, InputError } from '../../wasm/error.js';
import type { Reading, WrittenCode } from './table.js';

/** An error as a plain value, which can cross threads and be shown. */
export interface Failure {
  message: string;
  code?: ErrorCode;
  readings?: Reading[];
  written?: WrittenCode | undefined;
}

export function failureOf(error: unknown): Failure {
  if (!(error instanceof InputError)) {
    const cause = error instanceof Error ? error.message : String(error);
    return {
      message: `Few Ones could not finish (${cause}). Your input is kept: edit it to try again.`,
    };
  }
  const { message, code, readings = [], written } = error as InputError & Partial<CodewordsError>;
  return { message, code, readings, written };
}

export function invalid(message: string): InputError {
  return new InputError('invalid-input', message);
}

/** A value as a message quotes it: short, and with line ends and control characters visible. */
export function show(value: string): string {
  const short = value.length > 60 ? `${value.slice(0, 60)}…` : value;
  return `“${short.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1))}”`;
}

/** The table can be read in several ways. Pass one of `readings` to `readWeights`. */
export class AmbiguousError extends InputError {
  readonly readings: Reading[];

  constructor(message: string, readings: Reading[]) {
    super('ambiguous', message);
    this.readings = readings;
  }
}

/** The table holds codewords. `readings` take something in it for weights all the same. */
export class CodewordsError extends InputError {
  constructor(
    message: string,
    readonly written: WrittenCode,
    readonly readings: Reading[],
  ) {
    super('invalid-input', message);
  }
}

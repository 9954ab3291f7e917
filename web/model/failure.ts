import { type ErrorCode, InputError } from '../../wasm/error.js';
import { AmbiguousError } from '../input/common/dialogue.js';
import type { Reading } from './table.js';

/** An error as a plain value, which can cross threads and be shown. */
export interface Problem {
  message: string;
  code?: ErrorCode;
  readings?: Reading[];
}

export function problemOf(error: unknown): Problem {
  if (!(error instanceof InputError)) {
    const cause = error instanceof Error ? error.message : String(error);
    return {
      message: `Few Ones could not finish (${cause}). Your input is kept: edit it to try again.`,
    };
  }
  const readings = error instanceof AmbiguousError ? error.readings : [];
  return { message: error.message, code: error.code, readings };
}

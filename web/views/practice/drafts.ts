// What a task's fields hold, as the answer that it stands for.

import type { Answer, Exercise } from '../../../wasm/types.js';
import { cellName } from '../../model/exercises.js';
import { show } from '../../model/failure.js';
import { formatNumber } from '../../model/format.js';
import { wholeNumber } from '../../state/request.js';
import { codewordsOf } from '../shared/builder/value.js';

/**
 * The fields of a draft are: a builder's value, and in `lengths` the length at which there is said
 * to be no code, if that is said; a blank cell each; the message; or a drop each.
 */
export interface WorkProps {
  exercise: Exercise;
  draft: string[];
  onDraft(draft: string[]): void;
}

/** Its length keeps a draft within what a course stores. */
export const FIELD = { type: 'text', autocomplete: 'off', maxLength: 400 } as const;

/** Gives a sentence for a slip that is plain before any marking. */
export function answerOf(
  { type, symbols = [], blanks = [] }: Exercise,
  draft: string[],
): Answer | string {
  const [first = '', length] = draft;
  if (type === 'eggs')
    return draft.length > 0 ? { drops: draft.map(Number) } : 'Drop an egg first.';
  if (type === 'decode') return { message: first };
  if (type === 'table') {
    const cells = blanks.map((_, at) =>
      Number(draft[at]?.trim().replace(/,(?=\d{3}\b)/g, '') || 'none'),
    );
    const odd = blanks[cells.findIndex((cell) => !Number.isFinite(cell))];
    return odd ? `Type a number for ${cellName(odd)}.` : { cells };
  }
  if (length !== undefined) {
    const whole = wholeNumber(length);
    return whole >= 1 ? { codewords: null, length: whole } : 'Type the length, from 1 up.';
  }
  const codewords = codewordsOf(first, symbols.length);
  const missing = symbols[codewords.indexOf('')];
  if (missing === undefined) return { codewords };
  return `Join ${show(missing)} to the tree, or type its codeword.`;
}

/** Every digit of each weight, which a drawing may have no room for. */
export function listWeights({ symbols = [], weights = [] }: Exercise): string {
  const each = weights.map((weight, i) => `${symbols[i]}\u00A0=\u00A0${formatNumber(weight)}`);
  return `Weights: ${each.join(', ')}`;
}

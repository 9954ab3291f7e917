import { useMemo } from 'preact/hooks';
import type { TypedExercise } from '../../../../wasm/practice/records.js';
import type { Answer } from '../../../../wasm/types.js';
import { answerOf } from '../drafts.js';

/** The answer in a draft, if it is finished. It keeps its identity, so that its job runs once. */
export function useAnswer(exercise: TypedExercise, draft: string[]): Answer | undefined {
  return useMemo(() => {
    const answer = answerOf(exercise, draft);
    return typeof answer === 'string' ? undefined : answer;
  }, [exercise, JSON.stringify(draft)]);
}

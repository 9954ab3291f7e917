import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Failure } from '../../../model/failure.js';

export interface SolutionProps<Exercise> {
  exercise: Exercise;
  /** The student's attempt, as `WorkProps` describes it. */
  draft: string[];
}

/** Stands in for a solution that is still being worked out, or that failed. */
export function Pending({ failure }: { failure: Failure | undefined }): JSX.Element {
  return (
    <p class="fill" aria-busy={!failure}>
      {failure?.message}
    </p>
  );
}

interface Props {
  answer: string;
  /** The full steps, which take the place of the children on request. */
  steps?: ComponentChildren;
  children: ComponentChildren;
}

/** The answer in one line, above the part of the solution that starts from the student's attempt. */
export function Frame({ answer, steps, children }: Props): JSX.Element {
  const [full, setFull] = useState(false);
  return (
    <div class="solution scene fill">
      <div class="row">
        <p class="answer-line">
          <b>The answer.</b> {answer}
        </p>
        {steps && (
          <button type="button" onClick={() => setFull(!full)}>
            {full ? 'Hide the steps' : 'Show all the steps'}
          </button>
        )}
      </div>
      {full ? steps : children}
    </div>
  );
}

// The solutions that are a few steps, and open at the student's first mistake.

import type { ComponentProps, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type {
  DecodeExercise,
  EggsExercise,
  TableExercise,
  TypedExercise,
} from '../../../../wasm/practice/records.js';
import { writeTypedMessage } from '../../../../wasm/splitMessage.js';
import type { TableCell } from '../../../../wasm/types.js';
import { describeCells } from '../../../model/exercises.js';
import { count, formatNumber } from '../../../model/format.js';
import { useJob } from '../../../store/job.js';
import type { SolvedCell } from '../../../tasks/solutions.js';
import { Stepper } from '../../../ui/Stepper.js';
import { cellsOf } from '../drafts.js';
import { TaskTables } from '../TableWork.js';
import { Work } from '../Work.js';
import { Frame, Pending, type SolutionProps } from './Frame.js';
import { FullSteps } from './FullSteps.js';
import { useAnswer } from './useAnswer.js';
import { cellStep, droppingStep, readingStep } from './wording.js';

/** Steps that open at `first`, which is counted from 0. */
function StepsFrom({
  first,
  ...props
}: ComponentProps<typeof Stepper> & { first: number }): JSX.Element {
  const [step, setStep] = useState(first + 1);
  return <Stepper {...props} step={step} onStep={setStep} />;
}

/** The task's own fields, filled in and only to look at. */
function Filled({ exercise, draft }: SolutionProps<TypedExercise>): JSX.Element {
  return (
    <div class="scene fill" inert>
      <Work exercise={exercise} draft={draft} onDraft={() => {}} />
    </div>
  );
}

export function TableSolution({ exercise, draft }: SolutionProps<TableExercise>): JSX.Element {
  const answer = useMemo(() => ({ cells: cellsOf(exercise, draft) }), [exercise, draft.join(';')]);
  const job = useJob('tableSolution', { exercise, answer });
  const cells = job.current?.output;
  if (!cells) return <Pending failure={job.failure} />;
  const firstWrong = cells.findIndex(({ own }) => !own?.right);
  return (
    <Frame answer={describeCells(exercise.blanks, cells)} steps={<FullSteps exercise={exercise} />}>
      <StepsFrom first={Math.max(firstWrong, 0)} count={cells.length} of={exercise}>
        {(at) => [
          cellStep(exercise, exercise.blanks[at] as TableCell, cells[at] as SolvedCell),
          <TaskTables key="tables" exercise={exercise} chosen={at}>
            {(blank) => <b>{blank <= at ? formatNumber(cells[blank]?.value ?? 0) : '?'}</b>}
          </TaskTables>,
        ]}
      </StepsFrom>
    </Frame>
  );
}

export function DecodeSolution({ exercise, draft }: SolutionProps<DecodeExercise>): JSX.Element {
  const job = useJob('decodeSolution', { exercise, answer: useAnswer(exercise, draft) });
  const solved = job.current?.output;
  if (!solved) return <Pending failure={job.failure} />;
  const { message, rightSymbols } = solved;
  const upTo = (end: number): string => writeTypedMessage(message.slice(0, end), exercise.symbols);
  return (
    <Frame answer={upTo(message.length)}>
      <StepsFrom first={rightSymbols} count={message.length} of={exercise}>
        {(at) => [
          readingStep(exercise, solved, at),
          <Filled key="work" exercise={exercise} draft={[upTo(at + 1)]} />,
        ]}
      </StepsFrom>
    </Frame>
  );
}

export function EggsSolution({ exercise, draft }: SolutionProps<EggsExercise>): JSX.Element {
  const job = useJob('eggsSolution', { exercise, answer: useAnswer(exercise, draft) });
  const solved = job.current?.output;
  if (!solved) return <Pending failure={job.failure} />;
  const { drops, kept } = solved;
  return (
    <Frame
      answer={`The best plan needs ${count(drops.length, 'drop')}, for example from floors ${drops.join(', ')}.`}
    >
      <StepsFrom first={kept} count={drops.length} of={exercise}>
        {(at) => [
          droppingStep(solved, at),
          <Filled key="work" exercise={exercise} draft={drops.slice(0, at + 1).map(String)} />,
        ]}
      </StepsFrom>
    </Frame>
  );
}

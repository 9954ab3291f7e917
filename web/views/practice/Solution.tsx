import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { pack } from '../../../wasm/packed.js';
import type { Exercise } from '../../../wasm/types.js';
import { describeAnswer } from '../../model/exercises.js';
import { count } from '../../model/format.js';
import type { PackedTable } from '../../model/table.js';
import { useJob } from '../../store/job.js';
import type { Solved } from '../../tasks/practice.js';
import { Stepper } from '../../ui/Stepper.js';
import { StepsOf } from '../code/steps/StepsOf.js';
import { Work } from './Work.js';

/** A sentence for each step, and the draft as it stands after it. */
function stepsOf(
  exercise: Exercise,
  { drops, message, placed, length, standings }: Solved,
): [string, string[]][] {
  const { lengths = [], symbols = [], codewords = [] } = exercise;
  if (drops) {
    return drops.map((floor, at) => [
      standings[at]?.eggs === 1
        ? `Drop from floor ${floor}, the lowest in doubt: the last egg must not skip one.`
        : `Drop from floor ${floor}, and no higher: if the egg breaks, ${count(drops.length - at - 1, 'drop')} must settle the floors below.`,
      drops.slice(0, at + 1).map(String),
    ]);
  }
  if (Array.isArray(message)) {
    return message.map((symbol, at) => [
      `${codewords[symbols.indexOf(symbol)]} leads from the root to “${symbol}”.`,
      [message.slice(0, at + 1).join(' ')],
    ]);
  }
  const levels = [...new Set(lengths)].filter((each) => each <= (length ?? each));
  return levels
    .sort((a, b) => a - b)
    .map((level) => {
      const words = count(lengths.filter((each) => each === level).length, 'codeword');
      const choice =
        level === Math.max(...lengths)
          ? 'None is longer, so any free nodes within the limit will do.'
          : 'Take the free nodes with the most ones, which have the least room below.';
      return [
        level === length
          ? `Length ${level} has ${words}, and too few nodes are free there within the limit.`
          : `Length ${level} has ${words}. ${choice}`,
        [placed.map((word) => (word.length <= level ? word : '')).join()],
      ];
    });
}

function CodeSteps({ exercise }: { exercise: Exercise }): JSX.Element {
  const { symbols = [], weights = [], kind = 'prefix', maxOnes } = exercise;
  const [step, setStep] = useState(1);
  const table = useMemo(
    (): PackedTable => ({
      symbols: pack(symbols),
      weights: Float64Array.from(weights),
      total: weights.reduce((sum, weight) => sum + weight, 0),
      notes: [],
      use: 'table',
    }),
    [exercise],
  );
  return <StepsOf table={table} rules={{ kind, maxOnes }} step={step} onStep={setStep} />;
}

/** The answer and its steps. Nothing works them out before this is shown. */
export function Solution({ exercise }: { exercise: Exercise }): JSX.Element {
  const job = useJob('solution', exercise);
  const solved = job.current?.output;
  if (!solved) return <p class="fill">{job.failure?.message}</p>;
  const steps = exercise.weights ? [] : stepsOf(exercise, solved);
  return (
    <div class="solution scene fill">
      <p>
        <b>The answer.</b> {describeAnswer(exercise, solved)}
      </p>
      {exercise.weights ? (
        <CodeSteps exercise={exercise} />
      ) : (
        <Stepper count={steps.length} of={exercise}>
          {(at) => [
            steps[at]?.[0],
            <div key="work" class="scene fill" inert>
              <Work exercise={exercise} draft={steps[at]?.[1] ?? []} onDraft={() => {}} />
            </div>,
          ]}
        </Stepper>
      )}
    </div>
  );
}

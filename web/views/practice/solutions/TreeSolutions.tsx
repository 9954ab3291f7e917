// The solutions that show the student's tree beside a right one.

import type { JSX } from 'preact';
import type { CodeExercise, LengthsExercise } from '../../../../wasm/practice/records.js';
import { describeBestCode, describePlacement } from '../../../model/exercises.js';
import { describeFinding } from '../../../model/feedback.js';
import { formatNumber } from '../../../model/format.js';
import { useJob } from '../../../store/job.js';
import type { SolvedLengths } from '../../../tasks/solutions.js';
import { Stepper } from '../../../ui/Stepper.js';
import { AnswerTree } from './AnswerTree.js';
import { Frame, Pending, type SolutionProps } from './Frame.js';
import { FullSteps } from './FullSteps.js';
import { useAnswer } from './useAnswer.js';
import { compareCodes, placingSteps, UNFINISHED } from './wording.js';

export function CodeSolution({ exercise, draft }: SolutionProps<CodeExercise>): JSX.Element {
  const job = useJob('codeSolution', { exercise, answer: useAnswer(exercise, draft) });
  const solved = job.current?.output;
  if (!solved) return <Pending failure={job.failure} />;
  const { codewords, cost, differing, attempt } = solved;
  const [own = ''] = draft;
  const costNote = (total: number): string => `total cost ${formatNumber(total)}`;
  const ownCost = attempt?.finding.is === 'costs-more' ? costNote(attempt.finding.cost) : undefined;
  const shared = { exercise, marked: differing };
  return (
    <Frame
      answer={describeBestCode(exercise.symbols, codewords, cost)}
      steps={<FullSteps exercise={exercise} />}
    >
      {own && <p>{compareCodes(exercise.symbols, solved)}</p>}
      <div class="trees fill">
        {own && !attempt?.right && (
          <AnswerTree {...shared} title="Your tree" note={ownCost} value={own} />
        )}
        <AnswerTree
          {...shared}
          title="A best tree"
          note={costNote(cost)}
          value={codewords.join()}
        />
      </div>
    </Frame>
  );
}

function PlacingSteps({
  exercise,
  solved,
}: {
  exercise: LengthsExercise;
  solved: SolvedLengths;
}): JSX.Element {
  const steps = placingSteps(exercise, solved);
  return (
    <Stepper count={steps.length} of={exercise}>
      {(at) => {
        const { sentence, length = 0 } = steps[at] ?? {};
        const value = solved.placed.map((word) => (word.length <= length ? word : '')).join();
        return [
          sentence,
          <AnswerTree key="tree" exercise={exercise} title="The tree so far" value={value} />,
        ];
      }}
    </Stepper>
  );
}

export function LengthsSolution({ exercise, draft }: SolutionProps<LengthsExercise>): JSX.Element {
  const job = useJob('lengthsSolution', { exercise, answer: useAnswer(exercise, draft) });
  const solved = job.current?.output;
  if (!solved) return <Pending failure={job.failure} />;
  const { placed, shortfall, attempt } = solved;
  const [own = '', claim] = draft;
  const ownWords = attempt?.of === 'code' ? attempt.codewords : [];
  const isOwnRight = attempt?.right && shortfall === null;
  const words = isOwnRight ? ownWords : placed;
  const wrongLengths = [...ownWords.keys()].filter(
    (i) => ownWords[i]?.length !== exercise.lengths[i],
  );
  const unplaced = [...placed.keys()].filter(
    (i) => !placed[i] && exercise.lengths[i] === shortfall,
  );
  const said = attempt ? describeFinding(attempt) : own && claim === undefined && UNFINISHED;
  return (
    <Frame
      answer={describePlacement(exercise.symbols, words, shortfall)}
      steps={<PlacingSteps exercise={exercise} solved={solved} />}
    >
      {said && <p>{said}</p>}
      <div class="trees fill">
        {own && !isOwnRight && (
          <AnswerTree exercise={exercise} title="Your tree" value={own} marked={wrongLengths} />
        )}
        {shortfall === null ? (
          <AnswerTree
            exercise={exercise}
            title="A right tree"
            value={words.join()}
            marked={wrongLengths}
          />
        ) : (
          <AnswerTree
            exercise={exercise}
            title="The codewords that fit"
            note={`no allowed node is left for ${unplaced.map((i) => exercise.symbols[i]).join(', ')}`}
            value={placed.join()}
            marked={unplaced}
          />
        )}
      </div>
    </Frame>
  );
}

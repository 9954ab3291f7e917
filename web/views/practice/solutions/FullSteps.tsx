import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { pack } from '../../../../wasm/packed.js';
import type { CodeExercise, TableExercise } from '../../../../wasm/practice/records.js';
import type { PackedTable } from '../../../model/table.js';
import { StepsOf } from '../../code/steps/StepsOf.js';

/** The solver's steps for the weights of a task, as the tab Steps shows them. */
export function FullSteps({ exercise }: { exercise: CodeExercise | TableExercise }): JSX.Element {
  const { symbols, weights, kind, maxOnes } = exercise;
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

import type { JSX } from 'preact';
import type { TypedExercise } from '../../../wasm/practice/records.js';
import type { SolutionProps } from './solutions/Frame.js';
import { DecodeSolution, EggsSolution, TableSolution } from './solutions/StepSolutions.js';
import { CodeSolution, LengthsSolution } from './solutions/TreeSolutions.js';

/** The answer, explained from the student's own attempt. Nothing works it out before it is shown. */
export function Solution({ exercise, draft }: SolutionProps<TypedExercise>): JSX.Element {
  switch (exercise.type) {
    case 'huffman':
    case 'ones':
    case 'alphabetic':
      return <CodeSolution exercise={exercise} draft={draft} />;
    case 'lengths':
      return <LengthsSolution exercise={exercise} draft={draft} />;
    case 'table':
      return <TableSolution exercise={exercise} draft={draft} />;
    case 'decode':
      return <DecodeSolution exercise={exercise} draft={draft} />;
    case 'eggs':
      return <EggsSolution exercise={exercise} draft={draft} />;
  }
}

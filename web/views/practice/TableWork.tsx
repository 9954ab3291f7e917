import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { TableExercise } from '../../../wasm/practice/records.js';
import type { TableCell } from '../../../wasm/types.js';
import { cellName } from '../../model/exercises.js';
import { formatNumber } from '../../model/format.js';
import { CostGrid, type GridCell } from '../code/steps/CostGrid.js';
import { FIELD, listWeights, type WorkProps } from './drafts.js';

/** The pairs of cells that the recurrence reads. With w = 1, the right part is a single symbol. */
function splitsOf({ i, j, w }: TableCell): string[][] {
  const first = w === 1 ? j : i + 1;
  return Array.from({ length: j - first + 1 }, (_, at) => [
    cellName({ i, j: first + at - 1, w }),
    w === 1 ? '0' : cellName({ i: first + at, j, w: w - 1 }),
  ]);
}

interface TablesProps {
  exercise: TableExercise;
  /** The blank whose formula is shown, counted from 0. */
  chosen: number;
  /** What stands in each blank. */
  children(blank: number): ComponentChildren;
}

/** The tables of a task, in which the cells that the chosen blank needs are marked. */
export function TaskTables({ exercise, chosen, children }: TablesProps): JSX.Element {
  const { symbols, maxOnes, blanks, given } = exercise;
  const blank = blanks[chosen] as TableCell;
  const splits = splitsOf(blank);
  const cellAt = (name: string): GridCell => {
    const isHere = (cell: TableCell): boolean => cellName(cell) === name;
    const at = blanks.findIndex(isHere);
    const content = at < 0 ? formatNumber(given.find(isHere)?.cost ?? 0) : children(at);
    const read = splits.flat().includes(name) ? 'tried' : undefined;
    return { content, mark: at === chosen ? 'now' : read };
  };
  return (
    <div class="blanks fill">
      <p>{listWeights(exercise)}</p>
      <p class="formula">
        <b>{cellName(blank)}</b> = the weight of {symbols[blank.i - 1]} to {symbols[blank.j - 1]}
        {splits.length > 1 ? ', plus the least of ' : ', plus '}
        {splits.map((pair) => pair.join('\u00A0+\u00A0')).join(', ')}
      </p>
      {Array.from({ length: maxOnes }, (_, layer) => layer + 1).map((w) => (
        <CostGrid
          key={w}
          caption={`C(i, j, ${w})`}
          symbols={symbols}
          cell={(i, j) => cellAt(cellName({ i: i + 1, j: j + 1, w }))}
        />
      ))}
    </div>
  );
}

export function TableWork({ exercise, draft, onDraft }: WorkProps<TableExercise>): JSX.Element {
  const { blanks } = exercise;
  const [chosen, choose] = useState(0);
  return (
    <TaskTables exercise={exercise} chosen={chosen}>
      {(at) => (
        <input
          {...FIELD}
          inputMode="decimal"
          aria-label={cellName(blanks[at] as TableCell)}
          value={draft[at] ?? ''}
          onFocus={() => choose(at)}
          onInput={({ currentTarget }) =>
            onDraft(blanks.map((_, each) => draft[each] ?? '').with(at, currentTarget.value))
          }
        />
      )}
    </TaskTables>
  );
}

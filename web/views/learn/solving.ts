// How the scenes ask the solver, and where they keep the student's work.

import { useMemo } from 'preact/hooks';
import { pack, unpack } from '../../../wasm/packed.js';
import type { Method } from '../../../wasm/types.js';
import { formatTable } from '../../input/formatTable.js';
import type { Rules } from '../../model/rules.js';
import type { PackedTable } from '../../model/table.js';
import type { State } from '../../state/state.js';
import type { TeachingTable } from '../../state/teachingTables.js';
import { useJob } from '../../store/job.js';
import type { Built } from '../../store/results.js';
import { useStore } from '../../store/store.js';
import { Tables } from '../code/steps/tables.js';
import { wordsByTree } from '../shared/builder/value.js';
import { type Attempt, attemptOf } from './remarks.js';

/** One piece of the student's work. It stays while they visit other scenes and views. */
export function useWork(name: string): [string | undefined, (value: string) => void] {
  const { lessonWork } = useStore();
  const keep = (value: string): void => {
    lessonWork.value = { ...lessonWork.value, [name]: value };
  };
  return [lessonWork.value[name], keep];
}

/** The numbers that the student has chosen so far, a way to add one, and a way to start again. */
export function useNumbers(name: string): [number[], (next: number) => void, () => void] {
  const [work, keep] = useWork(name);
  const numbers = useMemo(() => (work ? work.split(',').map(Number) : []), [work]);
  return [numbers, (next) => keep([...numbers, next].join()), () => keep('')];
}

function usePacked(table: TeachingTable): PackedTable {
  return useMemo(
    () => ({
      symbols: pack(table.symbols),
      weights: Float64Array.from(table.weights),
      total: table.weights.reduce((sum, weight) => sum + weight),
      notes: [],
      use: 'table',
    }),
    [table],
  );
}

export type SolvedCode = Built['output'] & { words: string[]; maxOnes: number | undefined };

/** The solver's prefix code. While a new one is being built, this is still the last one. */
export function useCode(
  table: TeachingTable,
  limits: Omit<Rules, 'kind'> = {},
  method: Method = 'exact',
): SolvedCode | undefined {
  const rules = { kind: 'prefix', ...limits } as const;
  const built = useJob('build', { table: usePacked(table), rules, method }).last.value;
  return useMemo(
    () =>
      built && {
        ...built.output,
        words: unpack(built.output.codewords),
        maxOnes: built.input.rules.maxOnes,
      },
    [built],
  );
}

/** What the core says of the trees in the editor. `busy` means that it speaks of earlier trees. */
export function useAttempt(
  table: TeachingTable,
  maxOnes: number,
  value: string | undefined,
): { attempt: Attempt | undefined; busy: boolean } {
  const trees = useMemo(() => wordsByTree(value ?? '', table.symbols.length).map(String), [value]);
  const input = { table: usePacked(table), rules: { kind: 'prefix', maxOnes } as const, trees };
  const job = useJob('review', value === undefined ? undefined : input);
  const attempt = job.last.value && attemptOf(job.last.value.output, table);
  return { attempt, busy: job.last.value?.input.trees !== trees };
}

/** The tables that the paper's algorithm fills for an alphabetic code. */
export function useTables(table: TeachingTable, maxOnes: number): Tables | undefined {
  const input = { table: usePacked(table), rules: { kind: 'alphabetic', maxOnes } as const };
  const story = useJob('story', input).last.value?.output;
  return useMemo(() => {
    const leaves = table.symbols.map((symbol, i) => ({
      key: String(i),
      symbol,
      weight: table.weights[i],
    }));
    return story && 'cells' in story ? new Tables(story, leaves) : undefined;
  }, [story, table]);
}

/** The state in which the workbench shows a table. */
export function inWorkbench(table: TeachingTable, settings: Partial<State>): Partial<State> {
  return { view: 'build', table: formatTable(table.symbols, table.weights), ...settings };
}

// The results that follow from the state: a job for each view, and the tree that it comes to.

import { computed, effect, type ReadonlySignal } from '@preact/signals';
import type { Figure } from '../model/figure.js';
import type { PackedTable } from '../model/table.js';
import { gameOf, lengthsOf, rulesOf, sourceOf } from '../state/request.js';
import { type State, usesSymbols } from '../state/state.js';
import type { Input, JobName } from '../tasks/index.js';
import { type Done, Job } from './job.js';

/** A code, with the table and the rules that it was built for. */
export type Built = Pick<Done<'build'>, 'input' | 'output'>;

export function figureOf({ input: { table }, output }: Built): Figure {
  return { symbols: table.symbols, weights: table.weights, words: output.codewords };
}

export function strategyOf(built: Built): Figure {
  return {
    ...figureOf(built),
    asks: built.input.rules.kind === 'prefix' ? 'membership' : 'comparison',
  };
}

export interface Results {
  read: Job<'read'>;
  build: Job<'build'>;
  lengths: Job<'lengths'>;
  worstCase: Job<'worstCase'>;
  strategy: Job<'strategy'>;
  /** The table of the present input, once it is read. */
  table: ReadonlySignal<PackedTable | undefined>;
  /** The view's answer to the present input, as a tree, if it has one yet. */
  figure: ReadonlySignal<Figure | undefined>;
  /** Drops every result, so that none is shown beside a state that it has nothing to do with. */
  forget(): void;
  dispose(): void;
}

/** `wanted` gives the state, or undefined while nothing is to be worked out. */
export function followState(wanted: () => State | undefined): Results {
  const jobs: Pick<Job<JobName>, 'forget'>[] = [];
  const effects: (() => void)[] = [];
  const follow = <T extends JobName>(
    task: T,
    inputOf: (state: State) => Input<T> | false | undefined,
  ): Job<T> => {
    const job = new Job(task);
    jobs.push(job);
    effects.push(
      effect(() => {
        const state = wanted();
        job.submit((state && inputOf(state)) || undefined);
      }),
    );
    return job;
  };

  const read = follow('read', (state) => usesSymbols(state) && sourceOf(state));
  const table = computed(() => read.current?.output);
  const build = follow('build', (state) => {
    const { rules } = rulesOf(state);
    return state.view === 'build' && rules && table.value && { table: table.value, rules };
  });
  const lengths = follow(
    'lengths',
    (state) => state.view === 'lengths' && lengthsOf(state).request,
  );
  const worstCase = follow('worstCase', (state) => {
    const { game } = gameOf(state);
    const shown = state.view === 'game' && state.game === 'worst';
    return shown && game && { ...game, answers: state.answers };
  });
  const strategy = follow('strategy', (state) => {
    const { game } = gameOf(state);
    const shown = state.view === 'game' && state.game !== 'worst';
    const kind = state.game === 'membership' ? 'prefix' : 'alphabetic';
    const rules = { kind, maxOnes: game?.maxOnes } as const;
    return shown && game && table.value && { table: table.value, rules };
  });

  // At most one of these jobs has an input.
  const figure = computed((): Figure | undefined => {
    if (build.current) return figureOf(build.current);
    if (strategy.current) return strategyOf(strategy.current);
    const report = lengths.current?.output;
    if (report && !report.shortfall) return { words: report.words, symbols: report.symbols };
    return worstCase.current?.output.figure;
  });

  const forget = (): void => {
    for (const job of jobs) job.forget();
  };
  const dispose = (): void => {
    for (const stop of effects) stop();
    forget();
  };
  return { read, build, lengths, worstCase, strategy, table, figure, forget, dispose };
}

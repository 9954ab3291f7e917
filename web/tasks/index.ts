// Everything that may take long. Inputs and outputs are plain values that cross threads.

import type { EggRequest } from '../../wasm/byHand.js';
import { type Engine, loadEngine } from '../../wasm/engine.js';
import { InputError } from '../../wasm/error.js';
import type { MayBeCutShort, PackedWords } from '../../wasm/packed.js';
import type { CodeRequest, MarkRequest, Method } from '../../wasm/types.js';
import { exportFile } from '../exports/file.js';
import { scormOf } from '../exports/scorm.js';
import { type Failure, failureOf } from '../model/failure.js';
import { markOf } from '../model/feedback.js';
import type { Rules } from '../model/rules.js';
import type { PackedTable } from '../model/table.js';
import { compare } from './compare.js';
import { worstCase } from './game.js';
import { checkLengths } from './lengths.js';
import { translate } from './message.js';
import { reviewOwnCode } from './ownCode.js';
import { exercise } from './practice.js';
import { type ProofRequest, proof } from './proof.js';
import { open, preview, read } from './read.js';
import { sheet } from './sheet.js';
import {
  codeSolution,
  decodeSolution,
  eggsSolution,
  lengthsSolution,
  tableSolution,
} from './solutions.js';
import { rows } from './sortRows.js';
import { newVariant } from './variants.js';

export interface Watch {
  timeLimitMs: number;
  onProgress(done: number): void;
  /** Takes the output so far, from a task that has one before it ends. */
  onPartial?(output: unknown): void;
}

export interface BuildRequest {
  table: PackedTable;
  rules: Rules;
  method?: Method;
}

let loading: Promise<Engine> | undefined;

function engine(): Promise<Engine> {
  loading ??= loadEngine();
  return loading;
}

/** A code that the time limit cut short must not be shown as the result of the paper's shortcut. */
function requireFinished(results: MayBeCutShort[]): void {
  if (!results.some(({ paperCutShort }) => paperCutShort)) return;
  throw new InputError('too-large', 'The paper’s shortcut ran out of time. Use fewer symbols.');
}

/** A task that gives the core a table and its rules. */
function solving<Extra, Result>(
  call: (core: Engine, request: CodeRequest & Watch, input: BuildRequest & Extra) => Result,
): (input: BuildRequest & Extra, watch: Watch) => Promise<Result> {
  return async (input, watch) => {
    const { table, rules, method } = input;
    return call(await engine(), { weights: table.weights, method, ...rules, ...watch }, input);
  };
}

/** A task that gives the core its input as it is. */
function calling<Given, Result>(
  call: (core: Engine, input: Given) => Result | Promise<Result>,
): (input: Given) => Promise<Result> {
  return async (input) => call(await engine(), input);
}

const tasks = {
  read,
  preview,
  rows,
  exportFile,
  open,
  build: solving((core, request) => {
    const code = core.buildCode(request);
    requireFinished([code]);
    return code;
  }),
  strategy: solving((core, request) => core.averageStrategy(request)),
  proof: solving<ProofRequest, Blob>(proof),
  tradeOff: solving((core, request) => {
    const points = core.tradeOff(request);
    requireFinished(points);
    return points;
  }),
  frontier: solving((core, request) => core.frontier({ ...request, onCorners: request.onPartial })),
  compare: solving((core, request, { words }: BuildRequest & { words: PackedWords }) => {
    const comparison = compare(core, request, words);
    requireFinished([comparison.other]);
    return comparison;
  }),
  entropy: async ({ weights }: PackedTable) => (await engine()).buildCode({ weights }).entropy,
  story: solving((core, request) => core.story(request)),
  review: solving((core, request, { table, trees }: BuildRequest & { trees: string[] }) =>
    reviewOwnCode(core, request, table.symbols, trees),
  ),
  translate: calling(translate),
  worstCase: calling(worstCase),
  exercise: calling(exercise),
  mark: calling((core, input: MarkRequest) => markOf(core.assess(input))),
  newVariant: calling(newVariant),
  codeSolution: calling(codeSolution),
  lengthsSolution: calling(lengthsSolution),
  tableSolution: calling(tableSolution),
  decodeSolution: calling(decodeSolution),
  eggsSolution: calling(eggsSolution),
  sheet: calling(sheet),
  scorm: scormOf,
  dropEggs: calling((core, input: EggRequest) => core.dropEggs(input)),
  lengths: calling(checkLengths),
};

export type JobName = keyof typeof tasks;
export type Input<T extends JobName> = Parameters<(typeof tasks)[T]>[0];
export type Output<T extends JobName> = Awaited<ReturnType<(typeof tasks)[T]>>;
export type Outcome<T extends JobName> = { output: Output<T> } | { failure: Failure };

export async function perform<T extends JobName>(
  task: T,
  input: Input<T>,
  watch: Watch,
): Promise<Outcome<T>> {
  try {
    const run = tasks[task] as (input: Input<T>, watch: Watch) => Output<T> | Promise<Output<T>>;
    return { output: await run(input, watch) };
  } catch (error) {
    const failure = failureOf(error);
    // After anything but bad input, the module's memory cannot be trusted.
    if (!failure.code) loading = undefined;
    return { failure };
  }
}

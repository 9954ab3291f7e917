import type { Standing } from '../../wasm/byHand.js';
import type { Engine } from '../../wasm/engine.js';
import { unpack } from '../../wasm/packed.js';
import type { OwnTable } from '../../wasm/practice/calls.js';
import type { Answer, Exercise, ExerciseRequest } from '../../wasm/types.js';
import { sheetOf } from '../exports/sheet.js';
import { stateOf } from '../links/fields.js';
import type { Fields } from '../links/fragment.js';
import { invalid } from '../model/failure.js';
import { freshProgress, requestOf, withTask } from '../model/progress.js';
import { visibleName } from '../model/visibleName.js';
import { rulesOf, sourceOf } from '../state/request.js';
import type { State } from '../state/state.js';
import { ownFor, taskSetOf } from '../state/taskSet.js';
import { read } from './read.js';

const MAX_OWN_SYMBOLS = 32;
/** Of all the tables of C(i,j,w) together, which must fit on a page. */
const MAX_TABLE_ROWS = 36;

/** The symbols are named as they are shown, since a student has to read and type them. */
async function ownTable(own: Fields | undefined): Promise<OwnTable | undefined> {
  if (!own) return undefined;
  const state = stateOf(own);
  const { rules, mistakes } = rulesOf(state);
  if (!rules) throw invalid(Object.values(mistakes).join(' '));
  const { symbols, weights } = await read(sourceOf(state));
  if (weights.length > MAX_OWN_SYMBOLS) {
    throw invalid(`A task takes up to ${MAX_OWN_SYMBOLS} symbols, and this table has more.`);
  }
  const typed = unpack(symbols);
  const shown = typed.map((symbol) => visibleName(symbol).text);
  const distinct = new Set(shown).size === shown.length;
  return { symbols: distinct ? shown : typed, weights, maxOnes: rules.maxOnes };
}

export async function exercise(
  core: Engine,
  { own, ...request }: ExerciseRequest & { own: Fields | undefined },
): Promise<Exercise> {
  const table = await ownTable(own);
  const isFree = request.type === 'ones' && table && table.maxOnes === undefined;
  const task = core.exercise(isFree ? { ...request, type: 'huffman' } : request, table);
  const { blanks, weights = [], maxOnes = 0 } = task;
  if (!blanks || weights.length * maxOnes <= MAX_TABLE_ROWS) return task;
  throw invalid(`A table of C(i,j,w) takes up to ${MAX_TABLE_ROWS} rows, D for each symbol.`);
}

export interface Solved extends Answer {
  /** In `lengths`, the words that find a node, even where there is no code. */
  placed: string[];
  /** In `eggs`, the game before each drop. */
  standings: Standing[];
}

/** One right answer, and what its steps need. */
export function solution(core: Engine, task: Exercise): Solved {
  const answer = core.solve(task);
  const { drops } = answer;
  const { floors = 0, maxOnes: eggs = 0 } = task;
  const { lengths, maxOnes } = task;
  const words = lengths && core.checkLengths({ lengths, maxOnes }).words;
  const placed = words ? unpack(words).map((word, i) => (words.order.includes(i) ? word : '')) : [];
  const standings = drops ? core.dropEggs({ floors, eggs, drops }).standings : [];
  return { ...answer, placed, standings };
}

export interface SheetRequest {
  state: State;
  seed: number;
  variants: number;
}

export async function sheet(core: Engine, { state, seed, variants }: SheetRequest): Promise<Blob> {
  const { types, level } = taskSetOf(state);
  const start = freshProgress(types, level, seed);
  const pages = Array.from({ length: variants }, (_, variant) =>
    Promise.all(
      types.map(async (_, at) => {
        const request = requestOf(withTask(start, at, { variant }), at);
        const task = await exercise(core, { ...request, own: ownFor(state, request.type) });
        return { request, task, answer: solution(core, task) };
      }),
    ),
  );
  return new Blob([sheetOf(state.heading, await Promise.all(pages))], { type: 'text/html' });
}

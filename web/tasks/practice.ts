import type { Engine } from '../../wasm/engine.js';
import { unpack } from '../../wasm/packed.js';
import type { OwnTable } from '../../wasm/practice/calls.js';
import type { TypedExercise } from '../../wasm/practice/records.js';
import type { ExerciseRequest } from '../../wasm/types.js';
import { stateOf } from '../links/fields.js';
import type { Fields } from '../links/fragment.js';
import { invalid } from '../model/failure.js';
import { visibleName } from '../model/visibleName.js';
import { rulesOf, sourceOf } from '../state/request.js';
import { read } from './read.js';

const MAX_OWN_SYMBOLS = 32;
/** All the tables of C(i,j,w) together must fit on one page. */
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
): Promise<TypedExercise> {
  const table = await ownTable(own);
  const isFree = request.type === 'ones' && table && table.maxOnes === undefined;
  const task = core.exercise(isFree ? { ...request, type: 'huffman' } : request, table);
  if (task.type !== 'table' || task.weights.length * task.maxOnes <= MAX_TABLE_ROWS) return task;
  throw invalid(
    `The tables of C(i,j,w) take up to ${MAX_TABLE_ROWS} rows, and each symbol needs D rows. Use fewer symbols or a smaller D.`,
  );
}

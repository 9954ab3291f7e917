// The state, to and from the fields that a link, an element or a saved file holds.

import { unpack } from '../../wasm/packed.js';
import { formatTable } from '../input/formatTable.js';
import { invalid, show } from '../model/failure.js';
import { count } from '../model/format.js';
import { inGivenOrder, type PackedTable } from '../model/table.js';
import {
  asFile,
  CHOICES,
  CONTROLS,
  DEFAULT_STATE,
  MAX_TYPED,
  OWN_KEYS,
  type Settings,
  type State,
  TEXTS,
  usesSymbols,
  VIEW_KEYS,
} from '../state/state.js';
import { taskSetOf } from '../state/taskSet.js';
import type { Fields } from './fragment.js';

const NONE = 'none';
const SOURCES = ['weights', 'table', 'text'];
const SETTINGS = [...Object.keys(CHOICES), ...Object.keys(TEXTS)] as (keyof Settings)[];
export const KEYS: string[] = [...SETTINGS, 'symbols', 'weights'];

function listedTable(symbols: string[] | undefined, listed: string[]): string {
  const weights = listed.map((weight) => weight.trim());
  const odd = weights.findIndex(
    (weight) => !/^[-+]?\.?\d[\d.]*(e[-+]?\d+|\/\d+|%)?$/i.test(weight),
  );
  if (odd >= 0) throw invalid(`Weight ${odd + 1}, ${show(weights[odd] ?? '')}, is not a number.`);
  if (symbols && symbols.length !== weights.length) {
    throw invalid(
      `It has ${count(symbols.length, 'symbol')} and ${count(weights.length, 'weight')}. A comma inside a symbol is written %2C.`,
    );
  }
  if (symbols?.includes('')) throw invalid(`Symbol ${symbols.indexOf('') + 1} is empty.`);
  return formatTable(symbols, weights);
}

export function requireAmong(key: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  throw invalid(`“${key}” has ${show(value)}, and takes only: ${choices.join(', ')}.`);
}

export function stateOf(fields: Fields): State {
  const unknown = [...fields.keys()].find((key) => !KEYS.includes(key));
  if (unknown !== undefined) throw invalid(`${show(unknown)} is not a setting of Few Ones.`);
  const [source, rival] = SOURCES.filter((key) => fields.has(key));
  if (rival) throw invalid(`It has both “${source}” and “${rival}”, and only one can be coded.`);
  if (fields.has('symbols') && source !== 'weights')
    throw invalid('It has symbols but no weights.');

  if (source && fields.get('view') === 'practice') {
    const own = new Map([...fields].filter(([key]) => OWN_KEYS.includes(key)));
    // A damaged table is refused now, as in any other link.
    stateOf(own);
    return { ...stateOf(new Map([...fields].filter(([key]) => !own.has(key)))), own };
  }

  const state = { ...DEFAULT_STATE };
  // Some keys imply a choice, so that a link can be short. One that is spelled out wins.
  if ((fields.has('floors') || fields.has('side')) && !fields.has('n')) state.wording = 'eggs';
  if (source && fields.get('view') === 'game') state.game = 'comparison';
  if (fields.has('tab')) state.controls += ',details';
  for (const key of SETTINGS) {
    const value = fields.get(key)?.toString();
    if (value === undefined) continue;
    if (key in CHOICES) requireAmong(key, value, CHOICES[key as keyof typeof CHOICES]);
    Object.assign(state, { [key]: value });
  }
  for (const control of state.controls.split(','))
    requireAmong('controls', control || NONE, [...CONTROLS, NONE]);
  taskSetOf(state);
  if (state.ones === NONE) state.ones = '';
  if (source === 'weights') {
    state.table = listedTable(
      fields.get('symbols') as string[] | undefined,
      fields.get('weights') as string[],
    );
  }
  const input = source === 'text' ? source : 'table';
  if (state[input].length <= MAX_TYPED) return { ...state, input };
  const file = asFile(state[input], `The shared ${input}`, input === 'text' ? state.unit : input);
  return { ...state, [input]: DEFAULT_STATE[input], ...file };
}

/** A table goes as lists, which are easy to edit, unless that would lose some of what was typed. */
function inputFields(state: State, table: PackedTable | undefined): Fields | undefined {
  const fields: Fields = new Map();
  if (state.view === 'practice') return state.own ?? fields;
  if (!usesSymbols(state)) return fields;
  if (state.input === 'text') {
    if (state.unit !== DEFAULT_STATE.unit) fields.set('unit', state.unit);
    return fields.set('text', state.text);
  }
  if (table) {
    const symbols = inGivenOrder(unpack(table.symbols), table);
    const weights = inGivenOrder(Array.from(table.weights, String), table);
    const typed = state.table.trimEnd();
    if (state.input === 'file' || typed === formatTable(symbols, weights)) {
      return fields.set('symbols', symbols).set('weights', weights);
    }
    if (typed === formatTable(undefined, weights)) return fields.set('weights', weights);
  }
  if (state.input === 'file') return undefined;
  if (state.reading) fields.set('reading', state.reading);
  return fields.set('table', state.table);
}

/** What is written even at its default, so that a link shows what there is to edit. */
function shownKeys({ view, game, wording, embed }: State): (keyof Settings)[] {
  const size = wording === 'eggs' ? 'floors' : 'n';
  if (view === 'practice') return ['tasks', 'level'];
  if (view === 'learn') return ['scene'];
  const own = { build: ['kind'], lengths: ['lengths'], game: game === 'worst' ? [size] : [] }[view];
  return ['ones', ...own, ...(embed === '1' ? ['controls'] : [])] as (keyof Settings)[];
}

/**
 * Only what the view shows, so that nobody passes on other work unawares. `table` is what the input
 * was read as, if it was. A file that was not has no fields.
 */
export function fieldsOf(state: State, table: PackedTable | undefined): Fields | undefined {
  const input = inputFields(state, table);
  if (!input) return undefined;
  const shown = shownKeys(state);
  if (state.floors !== DEFAULT_STATE.floors && !shown.includes('floors')) shown.push('wording');
  const fields: Fields = new Map();
  for (const key of ['embed', 'controls', 'theme', ...VIEW_KEYS[state.view]] as const) {
    if (state[key] !== DEFAULT_STATE[key] || shown.includes(key)) fields.set(key, state[key]);
  }
  if (fields.get('ones') === '') fields.set('ones', NONE);
  if (state.embed === '0') fields.delete('controls');
  return new Map([...fields, ...input]);
}

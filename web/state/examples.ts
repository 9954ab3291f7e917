import { formatTable } from '../input/formatTable.js';
import { DEFAULT_STATE, type State, usesSymbols, VIEW_KEYS, VIEW_NAMES } from './state.js';
import { COUNTEREXAMPLE, WIND } from './teachingTables.js';

export interface Example {
  title: string;
  /** What to look at. */
  note: string;
  state: State;
}

function example(title: string, note: string, change: Partial<State>): Example {
  return { title, note, state: { ...DEFAULT_STATE, ...change } };
}

const ALPHABET = [...'abcdefghijklmnopqrstuvwxyz'];

function lettered(weights: number[]): string {
  return formatTable(ALPHABET.slice(0, weights.length), weights);
}

/** What an address with no fragment opens: a table on which the limit costs something. */
export const OPENING = example(
  'Wind directions by radio',
  'Each weight says how often the wind has that direction. A 1 is sent as a pulse.',
  { table: formatTable(WIND.symbols, WIND.weights), minimize: 'length-then-ones' },
);

export const PAPERS_ALGORITHM = example(
  'The paper’s algorithm, step by step',
  'These five symbols must keep their order. The paper’s algorithm fills a table of least costs, and then traces the best splits back to build the tree.',
  { table: lettered([9, 5, 3, 2, 2]), kind: 'alphabetic', tab: 'steps' },
);

/** The examples are in a good order for teaching. */
export const EXAMPLES: Example[] = [
  OPENING,
  example(
    'A textbook table',
    'These six letters are from the textbook by Cormen et al. With D = 2, the prefix code is as short as Huffman’s. With D = 1, the tree becomes a comb.',
    {},
  ),
  example(
    'Temperatures by radio',
    'Bits take time, and ones take energy. With one pulse, a message takes far longer than with two. A third pulse saves little time.',
    {
      table: formatTable(
        Array.from({ length: 16 }, (_, i) => `${i + 12}°`),
        [2, 3, 4, 6, 7, 9, 10, 11, 11, 10, 9, 7, 5, 3, 2, 1],
      ),
      minimize: 'length-then-ones',
    },
  ),
  example(
    'English letters',
    'These are Knuth’s counts for the space and the letters. With D = 2, the prefix code is 1% longer than Huffman’s, and with D = 3 it is just as short. An alphabetic code is much longer.',
    {
      table: formatTable(
        [' ', ...ALPHABET],
        [
          186, 64, 13, 22, 32, 103, 21, 15, 47, 57, 1, 5, 32, 20, 57, 63, 15, 1, 48, 51, 80, 23, 8,
          18, 1, 16, 1,
        ],
      ),
    },
  ),
  example(
    'A line of text',
    'Every character is counted, including the space. You can type or paste your own text.',
    {
      input: 'text',
      text: 'she sells sea shells by the sea shore',
    },
  ),
  PAPERS_ALGORITHM,
  example(
    'Halving weights, in order',
    'With no limit, the last of these 8 symbols gets 7 ones. Every lower limit makes the alphabetic code longer. A prefix code is just as short with D = 1.',
    {
      table: lettered([64, 32, 16, 8, 4, 2, 1, 1]),
      kind: 'alphabetic',
      ones: '7',
      tab: 'tradeoff',
    },
  ),
  example(
    'The 11-symbol counterexample',
    'With at most two ones, the optimal code costs 48. The paper’s shortcut, which sorts the symbols by weight, gives 49.',
    { table: formatTable(COUNTEREXAMPLE.symbols, COUNTEREXAMPLE.weights), tab: 'paper' },
  ),
  example(
    'The paper’s Example 1',
    'Kraft’s sum is less than 1, and the seven codewords fit with at most two ones each.',
    { view: 'lengths' },
  ),
  example(
    'Inequality holds, but no code',
    'These lengths pass Kraft’s inequality and the paper’s test. But with at most two ones, only 7 nodes are free for the 8 long codewords.',
    { view: 'lengths', lengths: '1,4,4,4,4,4,4,4,4' },
  ),
  example(
    'Inequality fails, but a code',
    'The codewords 00, 01 and 10 have at most a single 1 each. The paper’s test rejects their lengths, because it covers only full trees.',
    { view: 'lengths', lengths: '2,2,2', ones: '1', construction: 'paper' },
  ),
  example(
    'Guess a number',
    'With no limit, 7 questions find any of 101 numbers. If only two answers may be “No”, it takes 14.',
    { view: 'game' },
  ),
  example(
    'Eggs and floors',
    'With two eggs, 14 drops are enough for 100 floors: drop from floor 14, then 27, then 39, and so on. One egg needs 100 drops, and more than five eggs do not help.',
    { view: 'game', wording: 'eggs' },
  ),
  example(
    'A toxicity test',
    'Find the smallest dose that harms a cell culture. Each harmful dose is a “No” and destroys a sample. With only two samples, the test starts at a low dose.',
    {
      view: 'game',
      game: 'comparison',
      table: formatTable(
        [1, 2, 5, 10, 20, 50, 100, 200, 500].map((dose) => `${dose}mg`),
        [2, 4, 7, 11, 16, 22, 20, 12, 6],
      ),
    },
  ),
];

/** What choosing an example changes. The work in other views and inputs stays. */
export function changeOf({ state }: Pick<Example, 'state'>): Partial<State> {
  const input =
    state.input === 'text' ? (['text', 'unit'] as const) : (['table', 'reading'] as const);
  const keys = [
    ...VIEW_KEYS[state.view],
    ...(usesSymbols(state) ? (['input', ...input] as const) : []),
  ];
  return Object.fromEntries(keys.map((key) => [key, state[key]]));
}

/** The input that a state's view works on. */
function subject(state: State): unknown {
  if (usesSymbols(state)) return state[state.input];
  if (state.view === 'lengths') return state.lengths;
  return state.wording === 'eggs' ? `${state.floors} floors` : `${state.n} numbers`;
}

/** The example whose input is still in use, whatever has become of its limits. */
export function exampleOf(state: State): Example | undefined {
  return EXAMPLES.find(
    ({ state: own }) => own.view === state.view && subject(own) === subject(state),
  );
}

/** A name for what the state shows, for the window's title and for files. */
export function titleOf(state: State): string {
  const file = usesSymbols(state) && state.input === 'file' ? state.file?.name : undefined;
  return file ?? exampleOf(state)?.title ?? VIEW_NAMES[state.view];
}

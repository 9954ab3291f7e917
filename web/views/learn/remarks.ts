// What the lesson says about the student's actions. Codewords stand between backticks, and
// lower-case symbols between asterisks.

import type { EggGame } from '../../../wasm/byHand.js';
import { unpack } from '../../../wasm/packed.js';
import { countOnes } from '../../model/figure.js';
import { count, formatRange } from '../../model/format.js';
import type { TeachingTable } from '../../state/teachingTables.js';
import type { OwnCode } from '../../tasks/ownCode.js';

/** Either what to do next, or, once the scene is `done`, what the student has found. */
export interface Remark {
  text: string;
  done: boolean;
}

interface Costed {
  cost: number;
  averageLength: number;
}

/** The core's review of the student's trees. There is a `code` once they form one tree. */
export interface Attempt {
  forbidden: { symbol: string; word: string } | undefined;
  code: (Costed & { words: string[] }) | undefined;
}

export function attemptOf({ faults: [fault], review }: OwnCode, table: TeachingTable): Attempt {
  return {
    forbidden: fault && { symbol: table.symbols[fault.symbol] ?? '', word: fault.words[0] },
    code: review && { ...review, words: unpack(review.words) },
  };
}

/** Where the lesson speaks of energy, it shows the shortest code that has the fewest ones. */
export const THRIFTY = { minimize: 'length-then-ones' } as const;

const task = (text: string): Remark => ({ text, done: false });
const finding = (text: string): Remark => ({ text, done: true });
export const bits = ({ averageLength }: Pick<Costed, 'averageLength'>): string =>
  averageLength.toFixed(2);

function tooMany({ symbol, word }: NonNullable<Attempt['forbidden']>): string {
  return `${symbol} is forbidden, because \`${word}\` has ${countOnes(word)} ones.`;
}

export function onSignal(symbol: string | undefined, word: string): Remark {
  if (symbol === undefined)
    return task('Choose a wind direction, such as NE (north-east), to see its signal.');
  const pulses = countOnes(word) === 0 ? 'no pulse' : count(countOnes(word), 'pulse');
  return finding(
    `Every bit takes time, but only a pulse takes energy. ${symbol} is sent as \`${word}\`: ${count(word.length, 'bit')} and ${pulses}.`,
  );
}

export const SWAPS_TO_TRY = 3;

export function onSwaps(swaps: number, symbol: string): Remark {
  if (swaps === 0)
    return task('Choose any node that has branches, to swap them. Can you remove `111`?');
  if (swaps < SWAPS_TO_TRY) return task(`After that swap, ${symbol} has \`111\`. Try another one.`);
  return finding(
    'No swap can help. Wherever the tree branches, one branch is a 1. Take it three times, and you always reach `111`.',
  );
}

export function onRepair({ forbidden, code }: Attempt, huffman: Costed): Remark {
  if (forbidden || !code) {
    return task(
      `${forbidden ? tooMany(forbidden) : ''} Move it beside a leaf with fewer than 2 ones. Drag it, or choose it and then that leaf.`,
    );
  }
  return finding(
    `No codeword is forbidden now. But some codewords became longer, so the average length rose from ${bits(huffman)} to ${bits(code)} bits.`,
  );
}

export function onCheapest({ forbidden, code }: Attempt, best: Costed, huffman: Costed): Remark {
  if (forbidden) return task(`${tooMany(forbidden)} Press Undo, or move it.`);
  if (code?.cost !== best.cost) {
    return task(
      `Can you reach ${best.cost}? Drag one leaf onto another to exchange them. To change the tree’s shape, press Move first.`,
    );
  }
  return finding(
    `${best.cost} is optimal for D = 2. Huffman’s code costs ${huffman.cost}. The heaviest symbol has the shortest codeword, and the two lightest have the longest.`,
  );
}

/** `tried` lists the limits that the student has chosen so far. */
export function onLimit(maxOnes: number, code: Costed, huffman: Costed, tried: number[]): Remark {
  if (tried.length === 0)
    return task('Slide D to 1, and then to 3. Watch the time and the energy.');
  const free = code.cost === huffman.cost;
  const extra = bits({ averageLength: code.averageLength - huffman.averageLength });
  let text = `With D = ${maxOnes}, the average length is only ${extra} bits more than Huffman’s.`;
  if (maxOnes === 1) {
    text =
      'A small D saves energy, but costs time. With D = 1, every 1 ends its codeword. We call this long shape a comb.';
  } else if (free) {
    text =
      'A large D saves time, but allows more pulses. From D = 3 on, this code is as short as Huffman’s. For any n weights, D = log₂ n is enough.';
  }
  if (!tried.includes(1)) return task(`${text} Now try D = 1.`);
  return tried.some((each) => each > 2) ? finding(text) : task(`${text} Now try D = 3.`);
}

export function onComb({ forbidden, code }: Attempt, trees: number, best: Costed): Remark {
  if (trees === 0)
    return task(
      'Join the two lightest symbols: choose one, and then the other. The first gets the 0, and the second gets the 1.',
    );
  if (trees > 1)
    return task(
      'Huffman would do this. But one pair must later go under a 1, and that gives `11`. Press Undo, and keep only one tree.',
    );
  if (forbidden)
    return task(
      `${tooMany(forbidden)} Press Undo. Choose the top of your tree first, so that it gets the 0.`,
    );
  if (!code)
    return task('Now choose the top of your tree, and then the lightest symbol that is left.');
  if (code.cost > best.cost)
    return task(
      `This code is allowed, but the best one costs ${best.cost}. Exchange two leaves, so that the heavier one is higher.`,
    );
  return finding(
    'That is optimal. With D = 1, this comb is always best: `1` for the heaviest symbol, `01` for the next, and so on.',
  );
}

export function answersOf({ standings }: EggGame): string {
  return standings
    .slice(1)
    .map(({ broke }) => (broke ? '1' : '0'))
    .join('');
}

export function onEggs(game: EggGame, floors: number): Remark {
  const [{ needed, goodTo }] = game.standings;
  const { floor, broke, low, high } = game.standings.at(-1) ?? game.standings[0];
  const unknown = `${high - low > 1 ? 'floors' : 'floor'} ${formatRange(low, high - 1)}`;
  if (floor === 0)
    return task(
      `Choose a floor. An egg that survives can be used again. Can you finish in ${needed} drops?`,
    );
  if (game.ending === 'open') {
    return task(
      `From floor ${floor}, the egg ${broke ? 'breaks' : 'survives'}. You still know nothing about ${unknown}. Drop again.`,
    );
  }
  if (game.ending === 'lost') {
    return task(
      `No egg is left to test ${unknown}. Start again. With your last egg, go up one floor at a time.`,
    );
  }
  const found = low > floors ? 'No floor breaks the egg.' : `It is floor ${low}.`;
  const answers = `Your codeword is \`${answersOf(game)}\`.`;
  if (game.ending === 'late') {
    return task(
      `${found} ${answers} But ${needed} drops are always enough. Start again, this time from floor ${goodTo}.`,
    );
  }
  return finding(
    `${found} ${answers} This tree shows every outcome. It is a code, and D is the number of eggs.`,
  );
}

/** The costs are averages, in bits. `chosen` is the best that the student's cut leads to. */
export function onSplit(chosen: number | undefined, least: number, anyOrder: Costed): Remark {
  if (chosen === undefined)
    return task(
      'Choose where the root cuts the row. The left part gets a 0, and the right part gets a 1.',
    );
  const reached = `${bits({ averageLength: chosen })} bits`;
  if (chosen > least)
    return task(`The best tree with this cut takes ${reached}. Another cut does better.`);
  return finding(
    `This is the best cut, with ${reached}. The right part has already used a 1, so it gets fewer symbols. Without the fixed order, the best was ${bits(anyOrder)}.`,
  );
}

export function onCell(
  split: Record<'left' | 'right' | 'total', number> | undefined,
  cell: Record<'weight' | 'cost', number>,
  untried: number,
): Remark {
  if (!split)
    return task(
      'Find the least cost of this row, with D = 2. Press each ? under the row to try that cut.',
    );
  if (untried > 0)
    return task(
      `The table gives ${split.left} and ${split.right} for the parts. The cut gives every symbol one more bit, so add their weights, ${cell.weight}. Try another cut.`,
    );
  if (split.total > cell.cost)
    return task('You have tried every cut. Now choose the cheapest one.');
  return finding(
    `The table keeps the least total, ${cell.cost}, for longer rows to use. This algorithm always finds the best alphabetic code.`,
  );
}

/** This leaf cannot split. The shortcut loses because it puts a light symbol there. */
export const UNSPLIT = '011';

export function onShortcut(
  { forbidden, code }: Attempt,
  shortcut: Costed,
  { symbols, weights }: TeachingTable,
): Remark {
  if (forbidden || !code) return task(`${forbidden ? tooMany(forbidden) : ''} Press Undo.`);
  if (code.cost < shortcut.cost) {
    return finding(
      `${code.cost} beats the shortcut. Since \`${UNSPLIT}\` cannot split, it stays short and suits a heavy symbol. That puts a heavy symbol between light symbols, which sorting never does.`,
    );
  }
  const leaves = code.words.map((word, i) => ({
    word,
    name: `*${symbols[i]}*`,
    light: weights[i] === 1,
  }));
  const lightAt = (path: string): string | undefined =>
    leaves.find(({ word, light }) => light && word === path)?.name;
  const heavy = leaves.find(({ word, light }) => !light && (word === '100' || word.length > 3));
  const deep = leaves.findLast(({ word, light }) => light && word.length > 4);
  if (lightAt(UNSPLIT) && heavy) {
    return task(
      `Beat it in two steps. The leaf \`${UNSPLIT}\` has two ones, so it cannot split. First give it a heavy symbol: exchange ${lightAt(UNSPLIT)} with ${heavy.name}.`,
    );
  }
  if (lightAt('100') && deep) {
    return task(
      `Now the light symbol ${lightAt('100')} is at \`100\`, and that leaf can split. Press Move, and then drag ${deep.name} onto ${lightAt('100')}.`,
    );
  }
  return task(`That does not beat ${shortcut.cost}. Press Undo, and try again.`);
}

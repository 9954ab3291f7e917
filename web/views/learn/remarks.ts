// What the lesson says about the student's actions. Codewords stand between backticks.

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
  if (symbol === undefined) return task('Choose a direction to see its signal.');
  const pulses = countOnes(word) === 0 ? 'no pulse' : count(countOnes(word), 'pulse');
  return finding(
    `Every bit takes time, but only a pulse takes energy. ${symbol} is sent as \`${word}\`: ${count(word.length, 'bit')} and ${pulses}.`,
  );
}

export const SWAPS_TO_TRY = 3;

export function onSwaps(swaps: number, symbol: string): Remark {
  if (swaps === 0) {
    return task('Choose a node above the leaves to swap its branches. Can you get rid of `111`?');
  }
  if (swaps < SWAPS_TO_TRY) return task(`After that swap, ${symbol} has \`111\`. Try another one.`);
  return finding(
    'No swap can help. Every node above the leaves always has one 1 branch. Follow it three times from the root, and you reach `111`.',
  );
}

export function onRepair({ forbidden, code }: Attempt, huffman: Costed): Remark {
  if (forbidden || !code) {
    return task(
      `${forbidden ? tooMany(forbidden) : ''} Drag it onto a leaf with at most one 1, or choose it and then that leaf.`,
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
      `Can you reach ${best.cost}? To exchange two leaves, choose both, or drag one onto the other.`,
    );
  }
  return finding(
    `${best.cost} is optimal, and Huffman’s code cost ${huffman.cost}. The heaviest symbol has the shortest codeword, and the two lightest have the longest.`,
  );
}

/** `tried` lists the limits that the student has chosen so far. */
export function onLimit(maxOnes: number, code: Costed, huffman: Costed, tried: number[]): Remark {
  if (tried.length === 0) return task('Move D down and up. Watch the time and the energy.');
  const free = code.cost === huffman.cost;
  const extra = bits({ averageLength: code.averageLength - huffman.averageLength });
  let text = `With D = ${maxOnes}, a message takes only ${extra} bits more than in Huffman’s code.`;
  if (maxOnes === 1) {
    text =
      'A small D saves energy, but costs time. With D = 1, every 1 ends its codeword, so the tree is a long comb.';
  } else if (free) {
    text =
      'A large D saves time, but allows more pulses. For 8 symbols, the limit costs no time from D = log₂ 8 = 3 on.';
  }
  if (!tried.includes(1)) return task(`${text} Now try D = 1.`);
  return tried.some((each) => each > 2) ? finding(text) : task(`${text} Now try D = 3.`);
}

export function onComb({ forbidden, code }: Attempt, started: boolean, best: Costed): Remark {
  if (!started) {
    return task(
      'Join the two lightest symbols: choose one, and then the other. The first gets the 0, and the second gets the 1.',
    );
  }
  if (forbidden) {
    return task(
      `${tooMany(forbidden)} Press Undo. A joined node must get the 0, so choose it first.`,
    );
  }
  if (!code) return task('Now choose the joined node, and then the lightest symbol that is left.');
  if (code.cost > best.cost) {
    return task(
      `This code is allowed, but the best one costs ${best.cost}. Exchange two leaves, so that the heavier one is higher.`,
    );
  }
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
  const [{ needed }] = game.standings;
  const { floor, broke, low, high } = game.standings.at(-1) ?? game.standings[0];
  const unknown = `${high - low > 1 ? 'floors' : 'floor'} ${formatRange(low, high - 1)}`;
  if (floor === 0)
    return task(
      `Choose a floor to drop an egg from. If it survives, you can use it again. Can you finish in ${needed} drops?`,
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
  const answers = `Your answers spell \`${answersOf(game)}\`.`;
  if (game.ending === 'late') {
    return task(
      `${found} ${answers} A shorter codeword is possible: start again, and try for ${needed} drops.`,
    );
  }
  return finding(
    `${found} ${answers} This tree shows every outcome. It is a code: drops are bits, and eggs are the limit D.`,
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
    `This is the best cut, with ${reached}. Keeping the order has a price: in any order, ${bits(anyOrder)} bits were enough.`,
  );
}

export function onCell(
  split: Record<'left' | 'right' | 'total', number> | undefined,
  cell: Record<'weight' | 'cost', number>,
  untried: number,
): Remark {
  if (!split)
    return task('Fill in the missing cell. Choose a cut to see the two cells that it needs.');
  if (untried > 0) {
    return task(
      `The two parts cost ${split.left} and ${split.right}. Each symbol also gets one more bit, which adds their total weight, ${cell.weight}. Try the other ${untried > 1 ? 'cuts' : 'cut'}.`,
    );
  }
  return finding(
    `The cell keeps the least total, ${cell.cost}. The algorithm fills every cell in this way, from short rows to long ones. It is correct.`,
  );
}

export function onShortcut(
  { forbidden, code }: Attempt,
  shortcut: Costed,
  { symbols, weights }: TeachingTable,
): Remark {
  if (forbidden || !code)
    return task(`${forbidden ? tooMany(forbidden) : ''} Press Undo, or move it.`);
  if (code.cost < shortcut.cost) {
    return finding(
      `${code.cost} beats the shortcut. The node \`011\` cannot split, so it is a short leaf between long ones. Sorting gives it to a light symbol. The best code gives it to a heavy one.`,
    );
  }
  const isLight = (word: string): boolean => weights[code.words.indexOf(word)] === 1;
  const nameAt = (word: string): string | undefined => symbols[code.words.indexOf(word)];
  if (code.cost === shortcut.cost && isLight('011') && nameAt('100') && !isLight('100')) {
    return task(
      `Can you beat it? The light symbol ${nameAt('011')} has the short codeword \`011\`. Start by exchanging it with the heavy symbol ${nameAt('100')}.`,
    );
  }
  if (
    code.cost === shortcut.cost &&
    isLight('100') &&
    code.words.some(({ length }) => length > 4)
  ) {
    return task(
      `The cost is the same, but ${nameAt('100')} is now at \`100\`, which may split. Switch to Move, and hang one of the deepest leaves beside it.`,
    );
  }
  return task(
    `That does not beat ${shortcut.cost} yet. Look for a short leaf that has a light symbol and may split, or press Undo.`,
  );
}

// How the page and the printed sheet word a task and its answer.

import type { Answer, Exercise, ExerciseType } from '../../wasm/types.js';
import { count, formatNumber } from './format.js';
import { visibleName } from './visibleName.js';

export const TASK_NAMES: Record<ExerciseType, string> = {
  huffman: 'Huffman',
  ones: 'Few ones',
  alphabetic: 'In order',
  lengths: 'Lengths',
  table: 'Table',
  decode: 'Decode',
  eggs: 'Eggs',
};

/** What to do, and what one needs to know for it. */
export function questionOf({ type, maxOnes, floors = 0 }: Exercise): [string, string] {
  const limit =
    maxOnes === undefined ? '' : ` with at most ${count(maxOnes, 'one')} in each codeword`;
  const cost = 'The cost is the sum of weight × length. Every tie is right.';
  const questions: Record<ExerciseType, [string, string]> = {
    huffman: ['Build the cheapest prefix code.', cost],
    ones: [`Build the cheapest prefix code${limit}.`, cost],
    alphabetic: [`Keeping the symbols in order, build the cheapest code${limit}.`, cost],
    lengths: [
      `Find a prefix code of these lengths${limit}.`,
      'If there is none, name the first length at which the nodes run out.',
    ],
    table: [
      'Fill in C(i,j,w), the least cost for symbols i to j, in order, with at most w ones.',
      'It is their weight plus the least C(i,k−1,w) + C(k,j,w−1), for i < k ≤ j. With w = 0 only a lone symbol fits.',
    ],
    decode: ['Read the bits with this tree.', 'Start at the root, and again after each leaf.'],
    eggs: [
      `With ${count(maxOnes ?? 0, 'egg')} and ${count(floors, 'floor')}, find the lowest floor that breaks an egg, if any does.`,
      'Take the fewest drops. Each drop turns out in the way that is worse for you.',
    ],
  };
  return questions[type];
}

export function describeAnswer(exercise: Exercise, answer: Answer): string {
  const { symbols = [], weights, blanks = [] } = exercise;
  const { codewords, length, cells, message, drops } = answer;
  if (drops) return `${count(drops.length, 'drop')}, such as from floors ${drops.join(', ')}.`;
  if (message) return `${[message].flat().join(' ')}`;
  if (cells) {
    const filled = blanks.map(
      ({ i, j, w }, at) => `C(${i},${j},${w}) = ${formatNumber(cells[at] ?? 0)}`,
    );
    return `${filled.join(', ')}.`;
  }
  if (!codewords) return `No code exists: the nodes run out at length ${length}.`;
  const listed = codewords.map((word, i) => `${symbols[i]}\u00A0=\u00A0${word}`).join(', ');
  const cost = weights?.reduce((sum, weight, i) => sum + weight * (codewords[i]?.length ?? 0), 0);
  return `${cost === undefined ? 'Such as' : `Cost ${formatNumber(cost)}, such as`} ${listed}.`;
}

/** A lecturer's title for a file. XML cannot hold control characters, and SCORM takes 200 of any. */
export function headingOf(typed: string): string {
  return visibleName([...typed.trim()].slice(0, 100).join('') || 'Few Ones practice').text;
}

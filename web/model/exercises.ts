// How the page and the printed sheet word a task and its answer.

import type { TableCell } from '../../wasm/practice/types.js';
import type { Answer, Exercise, ExerciseType } from '../../wasm/types.js';
import { count, formatNumber, formatOnes } from './format.js';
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

/** How to go about each type. None depends on the variant, so none gives an answer away. */
export const HINTS: Record<ExerciseType, string> = {
  huffman: 'Join the two lightest. Their sum takes their place. Repeat until one tree is left.',
  ones: 'Start as Huffman would, and put the bushier side of each join under the 0. Where a codeword still has too many ones, move a light symbol deeper, below a run of 0s.',
  alphabetic:
    'Each step to the right is a 1, so the last symbols must lie near the root. Choose where the root splits the row, and then do the same on each side.',
  lengths:
    'Go through the lengths, shortest first. Give each codeword the free node with the most ones that is allowed, since it has the least room below it.',
  table:
    'Choose a blank: the cells that it needs turn grey. Add each pair, keep the least sum, and add the weights. Fill the short ranges first.',
  decode: 'Follow one edge for each bit. No codeword starts another, so the first leaf is the one.',
  eggs: 'Halving is too bold: the last egg must climb one floor at a time. After each drop you have one drop fewer, so let your strides shrink.',
};

export const cellName = ({ i, j, w }: TableCell): string => `C(${i},${j},${w})`;

/** What to do, and what one needs to know for it. */
export function questionOf({ type, maxOnes, floors = 0 }: Exercise): [string, string] {
  const limit =
    maxOnes === undefined ? '' : ` with at most ${formatOnes(maxOnes)} in each codeword`;
  const cost = 'The cost is the sum of weight × length.';
  const questions: Record<ExerciseType, [string, string]> = {
    huffman: ['Build the cheapest prefix code.', `${cost} Every tie is right.`],
    ones: [`Build the cheapest prefix code${limit}.`, `${cost} Every tie is right.`],
    alphabetic: [
      `Build the cheapest alphabetic code${limit}.`,
      `Its leaves keep the symbols’ order, from left to right. ${cost}`,
    ],
    lengths: [
      `Find a prefix code of these lengths${limit}.`,
      'If there is none, name the first length at which the nodes run out.',
    ],
    table: [
      'Fill in the blank cells.',
      'C(i,j,w) is the least cost of a code that keeps symbols i to j in order, with at most w ones in each codeword.',
    ],
    decode: ['Read the bits with this tree.', 'Start at the root, and again after each leaf.'],
    eggs: [
      `With ${count(maxOnes ?? 0, 'egg')} and ${count(floors, 'floor')}, find the lowest floor that breaks an egg, if any does.`,
      'Take the fewest drops. An egg that survives can be used again, and each drop turns out the worse way for you.',
    ],
  };
  return questions[type];
}

export function describeAnswer(exercise: Exercise, answer: Answer): string {
  const { symbols = [], weights, blanks = [] } = exercise;
  const { codewords, length, cells, message, drops } = answer;
  if (drops) return `${count(drops.length, 'drop')}, such as from floors ${drops.join(', ')}.`;
  if (message) return [message].flat().join(' ');
  if (cells) {
    const filled = blanks.map((cell, at) => `${cellName(cell)} = ${formatNumber(cells[at] ?? 0)}`);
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

// How the page and the printed sheet word a task and its answer.

import type { TypedExercise } from '../../wasm/practice/records.js';
import type { ExerciseType, TableCell } from '../../wasm/types.js';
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

/** How to go about each type. No hint depends on the variant, so none gives an answer away. */
export const HINTS: Record<ExerciseType, string> = {
  huffman:
    'Join the two lightest trees, and give the new tree the sum of their weights. Repeat this until one tree is left.',
  ones: 'Build Huffman’s tree, and put the side with more leaves under the 0. If a codeword still has too many ones, move a light symbol deeper, below a path of 0s.',
  alphabetic:
    'Each step to the right adds a 1, so there is little room on the right. Choose where the root splits the row of symbols, and then do the same on each side.',
  lengths:
    'Place the shortest codewords first. Give each one the allowed free node with the most ones, because that node has the least room below it.',
  table:
    'Choose a blank, and the cells that it needs turn grey. Add up each pair in the formula, take the least sum, and add the weight of the symbols. Start with the short ranges.',
  decode:
    'Start at the root, and follow one branch for each bit. When you reach a leaf, write down its symbol.',
  eggs: 'Do not start in the middle, because your last egg must try the floors one by one. After each drop you have one drop fewer, so go up by fewer floors each time.',
};

export const cellName = ({ i, j, w }: TableCell): string => `C(${i},${j},${w})`;

const TOTAL_COST = 'The total cost is the sum of weight × length.';

/** What the student has to do, and what they need to know for it. */
export function questionOf(exercise: TypedExercise): [string, string] {
  const maxOnes = 'maxOnes' in exercise ? exercise.maxOnes : undefined;
  const limit =
    maxOnes === undefined ? '' : ` with at most ${formatOnes(maxOnes)} in each codeword`;
  switch (exercise.type) {
    case 'huffman':
    case 'ones':
      return [
        `Build the cheapest prefix code${limit}.`,
        `${TOTAL_COST} Any such code with the least total cost is right.`,
      ];
    case 'alphabetic':
      return [
        `Build the cheapest alphabetic code${limit}.`,
        `From left to right, its leaves must keep the order of the symbols. ${TOTAL_COST}`,
      ];
    case 'lengths':
      return [
        `Find a prefix code of these lengths${limit}.`,
        'If no such code exists, give the smallest L such that the codewords of length L or less cannot all be placed.',
      ];
    case 'table':
      return [
        'Fill in the blank cells.',
        'C(i,j,w) is the least total cost of a code that keeps symbols i to j in order, with at most w ones in each codeword.',
      ];
    case 'decode':
      return [
        'Read the bits with this tree.',
        'Start at the root, and go back to the root after each leaf.',
      ];
    case 'eggs':
      return [
        `With ${count(exercise.maxOnes, 'egg')} and ${count(exercise.floors, 'floor')}, find the lowest floor that breaks an egg, if any does.`,
        'Use as few drops as you can. An egg that survives can be used again. Each drop has the result that is worse for you.',
      ];
  }
}

/** A list such as “a = 1, b = 2”, which a line never breaks inside an item. */
export function listEquations(names: string[], values: (string | number)[]): string {
  const shown = values.map((value) => (typeof value === 'number' ? formatNumber(value) : value));
  return names.map((name, i) => `${name}\u00A0=\u00A0${shown[i]}`).join(', ');
}

export function describeBestCode(symbols: string[], codewords: string[], cost: number): string {
  return `The least total cost is ${formatNumber(cost)}, for example with ${listEquations(symbols, codewords)}.`;
}

/** `shortfall` is null if the codewords are a right answer. */
export function describePlacement(
  symbols: string[],
  codewords: string[],
  shortfall: number | null,
): string {
  return shortfall === null
    ? `One such code is ${listEquations(symbols, codewords)}.`
    : `No code exists, and L = ${shortfall}: the codewords of length ${shortfall} or less cannot all be placed.`;
}

export function describeCells(blanks: TableCell[], cells: { value: number }[]): string {
  return `${listEquations(
    blanks.map(cellName),
    cells.map(({ value }) => value),
  )}.`;
}

/** A lecturer's title for a file. XML cannot hold control characters, and SCORM limits its length. */
export function headingOf(typed: string): string {
  return visibleName([...typed.trim()].slice(0, 100).join('') || 'Few Ones practice').text;
}

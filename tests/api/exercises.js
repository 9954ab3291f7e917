export const TYPES = ['huffman', 'ones', 'alphabetic', 'lengths', 'table', 'decode', 'eggs'];

/** All that was drawn for a task, as a line of tests/core/seeds.txt has it. */
export function lineOf({ maxOnes, floors, weights, lengths, blanks, codewords, bits }) {
  const cells = blanks?.flatMap(({ i, j, w }) => [i, j, w]);
  return [maxOnes, floors, weights, lengths, cells, codewords, bits]
    .flat()
    .filter(Boolean)
    .join(' ');
}

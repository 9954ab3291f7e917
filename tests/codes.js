/** A prefix code of n ≥ 2 codewords in a random order. Now and then a node has only one child. */
export function randomCode(draw, n) {
  const words = [''];
  while (words.length < n) {
    const [word] = words.splice(draw(0, words.length - 1), 1);
    const bits = draw(0, 7) === 0 ? [draw(0, 1)] : [0, 1];
    for (const bit of bits) words.splice(draw(0, words.length), 0, word + bit);
  }
  return words;
}

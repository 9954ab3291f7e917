import { expect, test } from 'vitest';
import { loadEngine } from '../../../wasm/engine.js';
import { itemAt } from '../../../wasm/packed.js';
import { checkLengths } from '../../../web/tasks/lengths.js';

const engine = await loadEngine();
const onesIn = (word) => word.replaceAll('0', '').length;

/** Every list of up to `most` lengths from `from` to 4, in ascending order. */
function* lists(most, from = 1) {
  for (let length = from; most > 0 && length <= 4; length++) {
    yield [length];
    for (const rest of lists(most - 1, length)) yield [length, ...rest];
  }
}

test('the figure is a prefix code, in which only the forbidden node has too many ones', () => {
  const seen = new Set();
  for (const ascending of lists(9)) {
    const lengths = [...ascending.slice(2), 0, ...ascending.slice(0, 2)];
    for (const maxOnes of [0, 1, 2, 3]) {
      const { figure, shortfall } = checkLengths(engine, { text: lengths.join(), maxOnes });
      const order = [...figure.words.order];
      const words = order.map((symbol) => itemAt(figure.words, symbol));
      expect(words.map((word) => word.length)).toEqual(order.map((symbol) => lengths[symbol]));
      expect(words.every((word, at) => !at || words[at - 1] < word)).toBe(true);
      expect(words.some((word, at) => at && word.startsWith(words[at - 1]))).toBe(false);
      expect(order.filter((_, at) => onesIn(words[at]) > maxOnes)).toEqual(figure.marked ?? []);

      const filled = words.reduce((sum, word) => sum + 2 ** -word.length, 0);
      if (!shortfall) expect(words).toHaveLength(ascending.length);
      else if (figure.marked) expect(lengths[figure.marked[0]]).toBe(shortfall.length);
      else expect(filled).toBe(1);
      seen.add(`${Boolean(shortfall)} ${Boolean(figure.marked)}`);
    }
  }
  expect(seen.size).toBe(3);
});

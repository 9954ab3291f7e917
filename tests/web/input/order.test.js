import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack, unpack } from '../../../wasm/packed.js';
import { formatTable } from '../../../web/input/formatTable.js';
import { fieldsOf } from '../../../web/links/fields.js';
import { readLink, writeLink } from '../../../web/links/link.js';
import { writeSaved } from '../../../web/links/saved.js';
import { asFile } from '../../../web/state/state.js';
import { stateWith, tableIn } from '../links/support.js';

const symbolsIn = async (change) => unpack((await tableIn(stateWith(change))).symbols);

test.each([
  [["'s", '10th', '2nd', 'a', 'an', 'Be', 'be', 'bee', 'Zoo', 'É', 'é', 'ж', 'Я', '\uff21', '😀']],
  [['-10', '-2', '0', '01.50', '1.5', '2', '10']],
  [['s1', 's2', 's10']],
  [['x-1', 'x-2', 'x-10']],
  [['8°', '9°', '10°']],
])('dictionary order is %j, whatever order was given', (sorted) =>
  fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(sorted, { minLength: sorted.length }), async (given) => {
      const table = formatTable(
        given,
        given.map((symbol) => sorted.indexOf(symbol) + 2),
      );
      const { symbols, weights } = await tableIn(stateWith({ table, order: 'symbols' }));
      expect(unpack(symbols)).toEqual(sorted);
      expect([...weights]).toEqual(sorted.map((_, i) => i + 2));
    }),
    { seed: 1, numRuns: 20 },
  ),
);

test('by weight, the lightest come first and equal weights keep their order', async () => {
  expect(await symbolsIn({ table: 'z 5\ny 2\nx 5\nw 2', order: 'weights' })).toEqual([...'ywzx']);
  expect(await symbolsIn({ input: 'text', text: 'aaabcc', order: 'weights' })).toEqual([...'bca']);
});

test.each([
  ['the 9\nof 4\nand 4', 'given', true],
  ['the 2\nof 4\nand 9', 'given', true],
  ['the 9\nof 4\nand 4', 'weights', false],
  ['the 9\nof 2\nand 4', 'given', false],
  ['the 4\nof 4\nand 4', 'given', false],
  ['a 9\nB 4\nc 2', 'given', false],
  ['12 11 10 9 8 7 6 5 4 3 2', 'given', false],
])('%j in the order %s gets the suggestion: %s', async (table, order, suggested) => {
  expect(Boolean((await tableIn(stateWith({ table, order }))).sortedByWeight)).toBe(suggested);
});

test.each([
  ['typed', { table: 'c 9\na 4\nb 2' }],
  ['from a file', asFile('c,9\na,4\nb,2', 'counts.csv', 'table')],
])('links and saved files keep the given order of a table %s', async (_, input) => {
  const state = stateWith({ ...input, order: 'symbols' });
  const table = await tableIn(state);
  const link = writeLink(state, table);
  expect(link).toContain('order=symbols');
  expect(await symbolsIn(readLink(link))).toEqual([...'abc']);
  expect(await symbolsIn({ ...readLink(link), order: 'given' })).toEqual([...'cab']);
  const saved = writeSaved(fieldsOf(state, table), pack(['00', '01', '1']), table);
  expect(JSON.parse(saved)).toMatchObject({ symbols: [...'cab'], codewords: ['1', '00', '01'] });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../wasm/error.js';
import { toCsv } from '../../../web/exports/csv.js';
import { countSymbols } from '../../../web/input/countSymbols.js';
import { formatTable } from '../../../web/input/formatTable.js';
import { previewTable } from '../../../web/input/preview.js';
import { guessUse } from '../../../web/input/readFile.js';
import { readWeights } from '../../../web/input/readWeights.js';
import { failureOf, tableOf, utf8 } from './support.js';

const RUNS = { seed: 1, numRuns: 500 };
const PIECES = [
  ...' \t\n\r,;:=|&"\'\\#%()[]{}-+./01259aeσ😀“”\u00a0\u0301\ufeff\0',
  ...['total', 'Table', 'symbol', 'count', 'sep=', '1,234', '1.234', '---', '...', '%PDF-1'],
  ...['dtype: int64', '\\hline', '[1]', '=>', '__proto__', 'a 4\n', 'b,3\n', '{"a":', '1 2 3\n'],
];
const piece = fc.constantFrom(...PIECES);
const symbol = fc.oneof(
  piece,
  fc.string({ unit: piece, maxLength: 4 }),
  fc.string({ unit: 'binary' }),
);
const weight = fc.oneof(
  fc.nat(1200),
  fc.nat(999_999).map((n) => n / 1000),
  fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }),
);
const table = fc
  .uniqueArray(fc.tuple(symbol, weight), { minLength: 1, selector: ([name]) => name })
  .map((rows) => ({ symbols: rows.map((row) => row[0]), weights: rows.map((row) => row[1]) }))
  .filter(({ weights }) => weights.some(Boolean));

test('formatTable reads back exactly, without notes', () => {
  fc.assert(
    fc.property(table, ({ symbols, weights }) => {
      expect(readWeights(formatTable(symbols, weights))).toEqual({
        symbols,
        weights,
        notes: [],
        alternatives: [],
      });
      expect(readWeights(formatTable(undefined, weights))).toMatchObject({ weights, notes: [] });
    }),
    RUNS,
  );
});

test('formatTable quotes only what could be misread', () => {
  const symbols = ['a', 'σ', '😀', "it's", '?', '1', 'total', ' ', '\n', '\u00a0'];
  expect(formatTable(symbols, [45, '1/3', '0.50', 1, 1, 1, 1, 1, 1, 1])).toBe(
    'a 45\nσ 1/3\n😀 0.50\nit\'s 1\n? 1\n"1" 1\n"total" 1\n" " 1\n"\\n" 1\n"\\u00a0" 1',
  );
});

test.each([
  [
    ['1/3', '0.50'],
    [1 / 3, 0.5],
  ],
  [
    ['50%', '30'],
    [0.5, 30],
  ],
  [
    ['1.234', '12'],
    [1.234, 12],
  ],
  [
    ['1.234/2', '1.500e3'],
    [0.617, 1500],
  ],
  [
    ['12', '000'],
    [12, 0],
  ],
  [
    ['.5', '+5.'],
    [0.5, 5],
  ],
])('formatTable keeps the values of %j', (written, weights) => {
  for (const symbols of [['a', 'b'], undefined]) {
    expect(readWeights(formatTable(symbols, written))).toMatchObject({ weights, notes: [] });
  }
});

test('toCsv reads back as the same table', () => {
  fc.assert(
    fc.property(table, (written) => {
      const csv = toCsv({ ...written, codewords: written.weights.map((_, i) => i.toString(2)) });
      expect(tableOf(csv)).toEqual(written);
      expect(tableOf(utf8(`\ufeff${csv}`))).toEqual(written);
    }),
    RUNS,
  );
});

test('toCsv writes formulas and codewords as text', () => {
  const csv = toCsv({
    symbols: ['=1+1', '@x', 'a'],
    weights: [2, 1, 1],
    codewords: ['1', '01', '00'],
  });
  expect(csv.split('\r\n')).toEqual([
    'symbol,weight,probability,codeword,length,ones',
    `"'=1+1",2,0.5,"'1",1,1`,
    `"'@x",1,0.25,"'01",2,1`,
    `a,1,0.25,"'00",2,0`,
    '',
  ]);
  expect(failureOf(() => toCsv({ weights: [1], codewords: [] })).code).toBe('invalid-input');
});

test('a spreadsheet’s table reads back, whatever the separator and line end', () => {
  const quote = (text) => `"${text.replaceAll('"', '""')}"`;
  const rows = fc.uniqueArray(
    fc.tuple(
      symbol.filter((name) => name && !/total/.test(name)),
      fc.integer({ min: 1, max: 1e9 }),
    ),
    {
      minLength: 1,
      selector: ([name]) => name,
    },
  );
  fc.assert(
    fc.property(
      rows,
      fc.constantFrom(...',;\t'),
      fc.constantFrom('\n', '\r\n', '\r'),
      (rows, between, end) => {
        const lines = [['symbol', 'count'], ...rows.map(([name, count]) => [quote(name), count])];
        expect(tableOf(lines.map((cells) => cells.join(between)).join(end))).toEqual({
          symbols: rows.map((row) => row[0]),
          weights: rows.map((row) => row[1]),
        });
      },
    ),
    RUNS,
  );
});

test('JSON reads back', () => {
  fc.assert(
    fc.property(table, fc.nat(2), (written, indent) => {
      fc.pre(!written.symbols.some((name) => /^\s*(total\s*:?)?\s*$/.test(name)));
      expect(tableOf(JSON.stringify(written, undefined, indent))).toEqual(written);
    }),
    RUNS,
  );
});

/** Follows every reading that is offered. */
function expectTableOrRefusal(read, reading) {
  let result;
  try {
    result = read({ reading });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/undefined|NaN|\[object/);
    for (const next of error.readings ?? []) expectTableOrRefusal(read, next.reading);
    return;
  }
  expect(new Set(result.symbols).size).toBe(result.weights.length);
  expect(result.weights.every((value) => value >= 0 && value < Infinity)).toBe(true);
  expect(result.weights.some(Boolean)).toBe(true);
}

test('any bytes give a table or an InputError', () => {
  const bytes = fc.oneof(
    fc.uint8Array({ maxLength: 60 }),
    fc.string({ unit: piece }).map(utf8),
    fc.json().map(utf8),
  );
  fc.assert(
    fc.property(bytes, (input) => {
      expectTableOrRefusal((options) => readWeights(input, options));
      for (const unit of ['characters', 'words', 'bytes']) {
        expectTableOrRefusal(() => countSymbols(input, unit));
      }
      expect(['table', 'characters', 'bytes']).toContain(guessUse(input));
    }),
    { ...RUNS, numRuns: 2000 },
  );
});

test('any settings give a preview, and a table with as many rows or an InputError', () => {
  const settings = fc.subarray(
    [
      ...['separator-comma', 'separator-space', 'layout-across', 'layout-down', 'mark-comma'],
      ...['from-2', 'to-3', 'symbols-0', 'symbols-2', 'weights-1', 'weights-3'],
      ...['count-skipped', 'total-skipped', 'binary-weights'],
    ],
    { maxLength: 3 },
  );
  const cell = fc.constantFrom(
    'a',
    'b',
    'c',
    'Total',
    'count',
    '',
    '0',
    '10',
    '11',
    '2',
    '3',
    '0.5',
  );
  const rows = fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 6 });
  const check = (cells, between, chosen) => {
    const text = cells.map((row) => row.join(between)).join('\n');
    const preview = previewTable(text, { reading: chosen.join('.') });
    const read = (options) => {
      const table = readWeights(text, options);
      const taken = preview.rows.filter(({ skipped }) => !skipped);
      const shown = taken.reduce((sum, { more }) => sum + 1 + more, 0);
      if (options.reading === chosen.join('.')) expect(shown).toBe(table.weights.length);
      return table;
    };
    expectTableOrRefusal(read, chosen.join('.'));
  };
  fc.assert(fc.property(rows, fc.constantFrom(...' ,\t'), settings, check), {
    ...RUNS,
    numRuns: 2000,
  });
});

// Workbooks as libraries and other spreadsheet programs write them.

import { describe, expect, test } from 'vitest';
import { previewTable } from '../../../web/input/preview.js';
import { guessUse } from '../../../web/input/readFile.js';
import { ods, xlsx, xlsxParts, zip } from './makeWorkbook.js';
import { ABC, answersOf, notesOf, offersOf, refusalOf, tableOf } from './support.js';

const HEADER = ['symbol', 'count'];
const ROWS = ABC.symbols.map((symbol, i) => [symbol, ABC.weights[i]]);
const PARTS = xlsxParts({ Counts: [HEADER, ...ROWS] });
const changed = (change) => Object.fromEntries(Object.entries(PARTS).map(change));
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['backslashes in its names', zip(changed(([name, xml]) => [name.replaceAll('/', '\\'), xml]))],
  ['its parts at the root', xlsx(ROWS, { folder: '' })],
  ['its parts in another folder', xlsx(ROWS, { folder: 'my data/2/' })],
  [
    'absolute targets',
    zip(changed(([name, xml]) => [name, xml.replace('"sheets/', '"/xl/sheets/')])),
  ],
  [
    'targets that go up',
    zip(changed(([name, xml]) => [name, xml.replace('"sheets/', '"../xl/sheets/')])),
  ],
  ['parts in UTF-16LE', zip(PARTS, utf16)],
  ['parts in UTF-16BE', zip(PARTS, (text) => utf16(text).swap16())],
  ['the header of a pandas Series', xlsx([[null, 0], ...ROWS])],
  ['the header of a pandas DataFrame', xlsx([[null, 0, 1], ...ROWS.map((row, i) => [i, ...row])])],
  [
    'a blank heading above its symbols',
    xlsx([[null, 'freq', 'docs'], ...ROWS.map((row, i) => [...row, 9 - i])]),
  ],
])('a workbook with %s', (_, bytes) => {
  expect(guessUse(bytes)).toBe('table');
  expect(tableOf(bytes)).toEqual(ABC);
});

describe('a formula', () => {
  const withFormula = (value) => [HEADER, ...ROWS, ['d', { formula: '3+4', value }]];

  test.each([
    ['stores 0, as XlsxWriter does', xlsx(withFormula(0), { recalculate: true })],
    ['stores nothing, as openpyxl does', xlsx(withFormula())],
    ['stores nothing in an .ods', ods(withFormula())],
  ])('is refused if it %s', (_, bytes) => {
    expect(refusalOf(bytes).message).toContain('“Counts”. Line 5: the formula “=3+4” has never');
  });

  test('gives its value, even 0, if it was calculated', () => {
    expect(tableOf(xlsx(withFormula(0))).weights).toEqual([45, 13, 12, 0]);
    expect(tableOf(xlsx(withFormula(7), { recalculate: true })).weights).toEqual([45, 13, 12, 7]);
  });

  test('without a value is not passed over for another column, and is no symbol', () => {
    const counts = ROWS.map(([symbol], i) => [i + 1, symbol, { formula: 'COUNTIF(E:E,"x")' }]);
    expect(refusalOf(xlsx([['rank', ...HEADER], ...counts])).message).toContain(
      '“=COUNTIF(E:E,"x")”',
    );
    expect(refusalOf(xlsx([HEADER, ...ROWS, [{ formula: 'CHAR(65)' }, 3]])).message).toContain(
      '“=CHAR(65)”',
    );
  });

  test.each([
    ['a total', xlsx([HEADER, ...ROWS, ['TOTAL', { formula: 'B2+B3+B4' }]])],
    [
      'a total that stores 0',
      xlsx([...ROWS, ['Sum', { formula: 'SUM(B1:B3)', value: 0 }]], { recalculate: true }),
    ],
    ['a total of any name', xlsx([HEADER, ...ROWS, ['Celkem', { formula: 'SUM($B$2:$B$4)' }]])],
    ['a total on top', xlsx([HEADER, ['All', { formula: 'SUM(B3:B5)' }], ...ROWS])],
    ['a total in an .ods', ods([...ROWS, ['Celkem', { formula: 'SUM([.B1:.B3])' }]])],
    [
      'a spare column',
      xlsx([[...HEADER, 'share'], ...ROWS.map((row) => [...row, { formula: 'B2/70' }])]),
    ],
  ])('without a value is left out as %s', (_, bytes) => {
    expect(tableOf(bytes)).toEqual(ABC);
    expect(notesOf(bytes)).toMatch(/Skipped the total|left out/);
    expect(previewTable(bytes).rows.filter(({ skipped }) => !skipped)).toHaveLength(3);
  });

  test('that sums other cells is no total', () => {
    expect(refusalOf(xlsx([...ROWS, ['d', { formula: 'SUM(C4:E4)' }]])).message).toContain(
      'formula',
    );
  });
});

test('cells under a merged cell are left out', () => {
  const [a, b, c] = ROWS;
  const merges = ['B1:B2', 'A1:A2', 'A4:B5'];
  expect(tableOf(xlsx([a, ['old', 5], b, [null, 8], ['older', 6], c], { merges }))).toEqual(ABC);
  expect(tableOf(ods([a, [{ covered: 'old' }, { covered: 5 }], b, c]))).toEqual(ABC);
  expect(tableOf(ods(ROWS.map(([symbol, weight]) => [symbol, { covered: 5 }, weight])))).toEqual(
    ABC,
  );
});

test.each([xlsx, ods])('hidden rows are read with a note, and can be left out: %#', (write) => {
  const bytes = write([HEADER, ...ROWS], { hidden: [3] });
  expect(tableOf(bytes)).toEqual(ABC);
  expect(notesOf(bytes)).toMatch(/hidden.*3/);
  expect(answersOf(bytes)).toEqual({
    'hidden-skipped': { symbols: ['a', 'c'], weights: [45, 12] },
  });
  const { rows } = previewTable(bytes, { reading: 'hidden-skipped' });
  expect(rows.map(({ skipped }) => skipped)).toEqual([true, false, true, false]);
});

test.each([
  ['\r\n', '\n'],
  ['x\ry', 'x\ny'],
  ['&#13;', '\r'],
  ['_x000D_', '\r'],
  ['&#128512;&amp;amp;', '😀&amp;'],
])('the XML text %j is the symbol %j', (xml, symbol) => {
  expect(tableOf(xlsx([[xml, 9], ...ROWS])).symbols[0]).toBe(symbol);
});

test('an entity that the workbook declares is not expanded', () => {
  const declaration = '<!DOCTYPE worksheet [<!ENTITY big "expanded">]><worksheet>';
  const edit = (xml) => xml.replace('<worksheet>', declaration).replace('>a<', '>&big;<');
  expect(tableOf(zip(changed(([name, xml]) => [name, edit(xml)]))).symbols).toEqual([
    '&big;',
    'b',
    'c',
  ]);
});

test('a workbook with broken XML gets advice, and not half a table', () => {
  const bytes = zip(changed(([name, xml]) => [name, xml.replace(/<row r="4".*/, '')]));
  expect(refusalOf(bytes).message).toContain('save it as CSV');
});

test('a summary of the sheets, as Numbers writes one, is passed over', () => {
  const Summary = [
    ['This document was exported on 3 May 2024.'],
    ['Sheet 1'],
    [null, 'Table 1', 'Sheet 1 - Table 1'],
    [null, 'Table 2', 'Sheet 1 - Table 2'],
  ];
  const bytes = zip(xlsxParts({ Summary, Letters: [['Table 1'], HEADER, ...ROWS] }));
  expect(tableOf(bytes)).toEqual(ABC);
  expect(offersOf(bytes)).toEqual({});
});

test('a sheet whose one column holds lines of CSV is still a table', () => {
  expect(
    tableOf(zip(xlsxParts({ Pasted: ROWS.map((row) => [row.join()]), Other: [[1], [2]] }))),
  ).toEqual(ABC);
});

test('an error names its sheet, and offers the others', () => {
  const bytes = zip(xlsxParts({ Draft: [...ROWS, ['d', -1]], Final: ROWS }));
  expect(refusalOf(bytes).message).toMatch(/^Sheet “Draft”. Line 4/);
  expect(answersOf(bytes)).toEqual({ 'sheet-2': ABC });
});

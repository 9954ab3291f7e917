// LibreOffice Calc wrote the files in workbooks/. `exported` is our own CSV, opened and saved there.

import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { toCsv } from '../../../web/exports/csv.js';
import { guessUse } from '../../../web/input/readFile.js';
import { failureOf, notesOf, offersOf, refusalOf, tableOf } from './support.js';

const file = (name) => readFileSync(new URL(`workbooks/${name}`, import.meta.url));

function edited(name, part, edit, options) {
  const parts = unzipSync(file(name));
  return zipSync({ ...parts, [part]: strToU8(edit(strFromU8(parts[part]))) }, options);
}

describe.each(['counts.xlsx', 'counts.ods'])('%s', (name) => {
  const bytes = file(name);
  const symbols = ['007', ' ', 'R&D', '"é"', '10'];

  test('gives the first sheet with a table: text as it is, and the values of formulas', () => {
    expect(guessUse(bytes)).toBe('table');
    expect(tableOf(bytes)).toEqual({ symbols, weights: [40, 20, 15, 15, 10] });
    expect(notesOf(bytes)).toMatch(/sheet “Counts”.*total on line 9/);
  });

  test('has percentages beyond an empty column', () => {
    expect(tableOf(bytes, 'weights-5')).toEqual({ symbols, weights: [0.4, 0.2, 0.15, 0.15, 0.1] });
  });

  test('offers the other visible tables, with their repeated cells and rows', () => {
    expect(offersOf(bytes)).toEqual({ 'sheet-4': [1.234, 5, 5, 5], 'sheet-5': [7, 7, 7, 2] });
  });

  test.each([
    ['sheet-6', 'Line 2: the weight “2026-01-02”'],
    ['sheet-7', 'Line 2: the weight “#DIV/0!”'],
    ['sheet-8', 'no sheet 8'],
  ])('%s is refused', (reading, part) => {
    expect(refusalOf(bytes, reading).message).toContain(part);
  });

  test('gets advice if it is cut short', () => {
    expect(refusalOf(bytes.subarray(0, bytes.length >> 1)).message).toContain('save it as CSV');
  });
});

describe('as other programs write it', () => {
  const withRows = (rows, options) =>
    edited(
      'counts.xlsx',
      'xl/worksheets/sheet3.xml',
      () => `<x:worksheet><x:sheetData>${rows}</x:sheetData></x:worksheet>`,
      options,
    );
  const row = (text, cell) =>
    `<x:row><x:c t='inlineStr'><x:is>${text}</x:is></x:c><x:c>${cell}</x:c></x:row>`;
  const rows =
    row('<x:t>007</x:t>', '<x:v>0.10000000000000001</x:v>') +
    row(
      '<x:r><x:t>&#x5C71;</x:t></x:r><x:r><x:t><![CDATA[<]]>_x000D_</x:t></x:r><x:rPh><x:t>やま</x:t></x:rPh>',
      '<x:v>3</x:v>',
    );

  test.each([0, 6])('inline strings and cells without a place, at level %i', (level) => {
    expect(tableOf(withRows(rows, { level }))).toEqual({
      symbols: ['007', '山<\r'],
      weights: [0.1, 3],
    });
  });

  test('a formula that was never worked out is no weight', () => {
    const bytes = withRows(rows + row('<x:t>c</x:t>', '<x:f>B1+B2</x:f><x:v/>'));
    expect(refusalOf(bytes).message).toContain('“=B1+B2”');
  });
});

describe('more than 64 MB unpacked is too large', () => {
  test('whatever size the archive states', () => {
    const bytes = Buffer.from(
      edited('counts.ods', 'content.xml', () => ' '.repeat(2 ** 26 + 1), { level: 1 }),
    );
    expect(refusalOf(bytes).code).toBe('too-large');
    bytes.writeUInt32LE(100, bytes.lastIndexOf('content.xml') - 46 + 24);
    expect(refusalOf(bytes).code).toBe('too-large');
  });

  test.each(['rows', 'columns'])('in repeated %s', (kind) => {
    const repeat = (xml) =>
      xml.replaceAll(/<table:table-(row|cell)(?=[ >])/g, (tag, part) =>
        (part === 'row') === (kind === 'rows')
          ? `${tag} table:number-${kind}-repeated="999999999"`
          : tag,
      );
    expect(refusalOf(edited('counts.ods', 'content.xml', repeat)).code).toBe('too-large');
  });
});

describe('our CSV', () => {
  const symbols = [
    'a',
    ' ',
    '=1+1',
    '007',
    "'",
    "'s",
    ',',
    ';',
    '"',
    '\n',
    '\t',
    '# x',
    '1/2',
    'TRUE',
    'Total',
    'é',
    '-',
    'a ',
    '1e3',
    'Jan 2',
  ];
  const table = { symbols, weights: symbols.map((_, i) => (i ? 20 - i : 1.234)) };
  const code = { ...table, codewords: symbols.map((_, i) => i.toString(2).padStart(5, '0')) };
  const HEADER = 'symbol,weight,probability,codeword,length,ones';

  test.each(['exported.csv', 'exported.xlsx'])('survives as %s', (name) => {
    expect(tableOf(file(name))).toEqual(table);
  });

  test.each([
    ['without quotes', `${HEADER}\na,3,0.6,'1,1,1\n' ,2,0.4,'0,1,0\n`],
    ['trimmed', `${HEADER}\na,3,0.6,'1,1,1\n',2,0.4,'0,1,0\n`],
    ['without apostrophes', `${HEADER}\na,3,0.6,1,1,1\n ,2,0.4,0,1,0\n`],
    ['with decimal commas', `${HEADER.replaceAll(',', ';')}\na;3;0,6;'1;1;1\n' ;2;0,4;'0;1;0`],
    ['as one column', `${HEADER}\n"a,3,0.6,""'1"",1,1"\n"' ,2,0.4,""'0"",1,0"`],
  ])('survives %s', (_, text) => {
    expect(tableOf(text)).toEqual({ symbols: ['a', ' '], weights: [3, 2] });
  });

  test('has no apostrophes of its own if it is plain, and still reads back', () => {
    const csv = toCsv(code, { plain: true });
    expect(csv).toMatch(/^007,17,[\d.]+,00011,5,2\r$/m);
    expect(tableOf(csv)).toEqual(table);
  });

  test.each([undefined, null, {}, { weights: [1], codewords: [1] }])(
    'of %j is an InputError',
    (given) => {
      expect(failureOf(() => toCsv(given)).code).toBe('invalid-input');
    },
  );
});

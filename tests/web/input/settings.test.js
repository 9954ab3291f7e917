// Links keep these readings, so they are spelled out here.

import { describe, expect, test } from 'vitest';
import { previewTable } from '../../../web/input/preview.js';
import { readLengthsFile } from '../../../web/input/readLengthsFile.js';
import { failureOf, offersOf, refusalOf, tableOf, utf8 } from './support.js';

const TABLE = 'Week 3\n\nrank,letter,count,other\n1,a,45,7\n2,b,13,8\n3,c,12,2\n,Total,70,17\n';

test.each([
  [TABLE, 'weights-4', 'a,b,c', [7, 8, 2]],
  [TABLE, 'symbols-1.to-6', '1,2,3', [45, 13, 12]],
  [TABLE, 'symbols-0.to-5', 's1,s2', [45, 13]],
  [TABLE, 'from-5.to-6', 'b,c', [13, 12]],
  [TABLE, 'to-7', 'a,b,c,Total', [45, 13, 12, 70]],
  ['Table 1\n\na 4', 'from-1', 'Table,a', [1, 4]],
  ['2\n0.5\n0.25', 'from-1', 's1,s2,s3', [2, 0.5, 0.25]],
  ['a 4\nb 3\nc oops', 'to-2', 'a,b', [4, 3]],
  ['{\n"a": 4,\n"b": 3,\n"c": 2\n}', 'from-3.to-4', 'b,c', [3, 2]],
  ['{"7": 4, "9": 3}', 'weights-1', '4,3', [7, 9]],
  ['a;1,4\nb;2,3', 'separator-comma', 'a;1,b;2', [4, 3]],
  ['a 1.234\nb 12', 'mark-comma', 'a,b', [1234, 12]],
  ['a,"1,234"\nb,12', 'mark-comma', 'a,b', [1.234, 12]],
  ['7,8\n45,13', 'separator-comma.layout-across.weights-2', '7,8', [45, 13]],
  ['x,y,z\n4,5,6', 'layout-down.symbols-1.weights-3', '4', [6]],
])('%j as %s', (text, reading, symbols, weights) => {
  expect(tableOf(text, reading)).toEqual({ symbols: symbols.split(','), weights });
});

test.each([
  ['weights-9', 'Column 9'],
  ['weights-x', 'whole number'],
  ['separator-wall', 'semicolon'],
  ['from-99', 'no rows'],
])('%s is refused', (reading, part) => {
  expect(refusalOf(TABLE, reading).message).toContain(part);
});

test('any of many columns can hold the weights', () => {
  const row = (name, step) =>
    [name, ...Array.from({ length: 20 }, (_, i) => 30 + i * step)].join(';');
  const text = [
    `sym;${[...'ABCDEFGHIJKLMOQRSTUV'].join(';')}`,
    row('a', 1),
    row('b', 2),
    row('c', 3),
  ].join('\n');
  expect(refusalOf(text).readings).toHaveLength(20);
  expect(tableOf(text, 'column-21').weights).toEqual([49, 68, 87]);
});

test('a question keeps the settings', () => {
  expect(refusalOf('a,4,7\nb,9,2\nc,1,1', 'to-2').readings[0].reading).toBe('to-2.column-2');
});

test.each([
  [TABLE, { 'weights-4': [7, 8, 2] }],
  ['a 1.234\nb 12', { 'mark-comma': [1234, 12] }],
  ['word,2020\na,4\nb,3', { 'from-2': [4, 3] }],
  ['letter,count,share\na,3,0.75\nb,1,0.25', {}],
])('the alternatives of %j', (text, offers) => {
  expect(offersOf(text)).toEqual(offers);
});

describe('a preview', () => {
  const linesOf = (text, reading) =>
    previewTable(text, { reading }).rows.map(
      ({ line, cells, skipped, more }) =>
        `${skipped ? '-' : '+'}${line} ${cells.join('|')}${more ? ` and ${more}` : ''}`,
    );

  test('has the cells of what is taken and of what is skipped', () => {
    expect(linesOf(TABLE, 'from-5')).toEqual([
      '-1 Week 3',
      '-3 rank|letter|count|other',
      '-4 1|a|45|7',
      '+5 2|b|13|8',
      '+6 3|c|12|2',
      '+7 |Total|70|17',
    ]);
    expect(linesOf(TABLE).at(-1)).toBe('-7 |Total|70|17');
    expect(previewTable(utf8(TABLE)).found).toEqual({
      ...{ encoding: 'utf-8', separator: 'comma', layout: 'down', mark: 'point' },
      ...{ symbols: 2, weights: 3, from: 4, to: 6 },
    });
  });

  test('shows the blanks that belong to a symbol', () => {
    expect(linesOf('e ,9\n e,7\nth,4')).toEqual(['+1 e |9', '+2  e|7', '+3 th|4']);
  });

  test('shows the ends of a long table', () => {
    const text = Array.from({ length: 100 }, (_, i) => `w${i + 1} 5`).join('\n');
    expect(linesOf(text).slice(7)).toEqual(['+8 w8|5 and 90', '+99 w99|5', '+100 w100|5']);
  });

  test.each([
    ['a,4,7\nb,9,2', ['+1 a|4|7', '+2 b|9|2']],
    ['a 1,5\nb 2,5', ['+1 a 1,5', '+2 b 2,5']],
    ['a,4\nb,x', ['+1 a|4', '+2 b|x']],
  ])('goes as far as the reader came in %j', (text, lines) => {
    expect(linesOf(text)).toEqual(lines);
  });
});

describe('a file of lengths', () => {
  test.each([
    ['2, 0, 1, 2\n', '2, 0, 1, 2'],
    ['2\n0\n1\n2', '2, 0, 1, 2'],
    ['4\n2 0 1 2', '2, 0, 1, 2'],
    ['0,2\n1,0\n2,1\n3,2', '2, 0, 1, 2'],
    ['symbol,count,length\na,9,1\nb,4,2\nc,3,2', '1, 2, 2'],
    ["symbol,weight,probability,codeword,length,ones\na,3,0.6,'1,1,1\nb,2,0.4,'01,2,1", '1, 2'],
    ['a 0\nb 10\nc 11', '1, 2, 2'],
    ['1 2 3\n4 5 5', '1 2 3\n4 5 5'],
    ['1, x, 2', '1, x, 2'],
  ])('%j', (text, lengths) => {
    expect(readLengthsFile(utf8(text)).lengths).toBe(lengths);
  });

  test('is refused if it has several columns that could be meant', () => {
    expect(failureOf(() => readLengthsFile(utf8('a,4,7\nb,9,2'))).code).toBe('ambiguous');
  });
});

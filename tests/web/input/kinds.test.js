// Ordinary files that could be taken for something else.

import { describe, expect, test } from 'vitest';
import { formatTable } from '../../../web/input/formatTable.js';
import { guessUse } from '../../../web/input/readFile.js';
import { readWeights } from '../../../web/input/readWeights.js';
import { ABC, notesOf, offersOf, refusalOf, tableOf, utf8 } from './support.js';

describe('a count on the first line', () => {
  const ten = [12, 5, 81, 9, 33, 2, 47, 6, 20, 18];

  test('is skipped above a long list, and offered as a weight', () => {
    const text = `10\r\n${ten.join('\r\n')}\r\n`;
    expect(tableOf(text).weights).toEqual(ten);
    expect(notesOf(text)).toContain('number of weights');
    expect(offersOf(text)).toEqual({ 'count-kept': [10, ...ten] });
  });

  test.each([
    ['3\n5\n2\n2\n', [3, 5, 2, 2]],
    ['n=3\na=5\nb=2\nc=2', [3, 5, 2, 2]],
  ])('is only offered in %j', (text, weights) => {
    expect(tableOf(text).weights).toEqual(weights);
    expect(offersOf(text)).toEqual({ 'count-skipped': weights.slice(1) });
  });

  test.each([
    ['3 2 1 1', [3, 2, 1, 1]],
    [`10 ${ten.join(' ')}`, [10, ...ten]],
    [`11\n${ten.join('\n')}`, [11, ...ten]],
  ])('is not in %j', (text, weights) => {
    expect(readWeights(text)).toMatchObject({ weights, notes: [], alternatives: [] });
  });

  test.each([
    ['3\n0.6\n0.3\n0.1\n', [0.6, 0.3, 0.1]],
    ['3\n0,6\n0,3\n0,1', [0.6, 0.3, 0.1]],
    ['# shares\n2\n1/4\n3/4', [0.25, 0.75]],
    ...[
      '3\na 45\nb 13\nc 12\n',
      '3,\na,45\nb,13\nc,12',
      '3\nletter,count\na,45\nb,13\nc,12\nTotal,70',
      '3\n45 13 12\n',
      '3\n[45, 13, 12]',
      '3\na:45, b:13, c:12',
      '3\na b c\n45 13 12',
      'n = 3\n45\n13\n12',
      '3\n\n45\n13\n12',
    ].map((text) => [text, ABC.weights]),
  ])('is skipped in %j', (text, weights) => {
    expect(tableOf(text).weights).toEqual(weights);
    expect(notesOf(text)).toContain('number of weights');
  });
});

describe('a total in the first row', () => {
  test.each([
    'char,count\nall,70\na,45\nb,13\nc,12\n',
    'Total characters: 70\na: 45\nb: 13\nc: 12',
    'x;All;a;b;c\nn;70;45;13;12',
    '{"total": 70, "a": 45, "b": 13, "c": 12}',
  ])('is skipped in %j, and offered as a symbol', (text) => {
    expect(tableOf(text)).toEqual(ABC);
    expect(notesOf(text)).toContain('Skipped the total');
    expect(offersOf(text)).toEqual({ 'total-kept': [70, 45, 13, 12] });
  });

  test('may be in the last row too', () => {
    expect(tableOf('Total,70\na,45\nb,13\nc,12\nTotal,70')).toEqual(ABC);
    expect(tableOf('all,70\na,45\nb,13\nc,12\nTotal,140')).toEqual(ABC);
  });

  test('is only offered under a name that is not known', () => {
    const text = 'Celkem,70\na,45\nb,13\nc,12';
    expect(tableOf(text).symbols).toContain('Celkem');
    expect(offersOf(text)).toEqual({ 'total-skipped': ABC.weights });
  });

  test('is not a symbol like the others that happens to be the sum', () => {
    expect(readWeights('w,8\nx,4\ny,2\nz,2')).toMatchObject({
      weights: [8, 4, 2, 2],
      alternatives: [],
    });
  });
});

describe('codewords', () => {
  const written = { symbols: ABC.symbols, codewords: ['0', '10', '11'] };

  test.each([
    'a:0\nb:10\nc:11\n',
    'a 0\nb 10\nc 11',
    'symbol,code\na,0\nb,10\nc,11',
    '{"a": "0", "b": "10", "c": "11"}',
    'a b c\n0 10 11',
    'a\n0\nb\n10\nc\n11',
    'x 9\ny 4\nz 2\n\na 0\nb 10\nc 11',
  ])('in %j are no weights', (text) => {
    expect(refusalOf(text)).toMatchObject({ code: 'invalid-input', written });
    expect(refusalOf(text).message).toContain('codewords');
    expect(guessUse(utf8(text))).toBe('table');
  });

  test('may stand under character codes, and need not be a prefix code', () => {
    expect(refusalOf('97\n01\n98\n011\n99\n1\n').written).toEqual({
      symbols: ['97', '98', '99'],
      codewords: ['01', '011', '1'],
    });
  });

  test.each([
    'sym=a n=45\nsym=b n=13\nsym=c n=12\n\na-->0\nb-->10\nc-->11\n',
    'a 45\nb 13\nc 12\nCodes:\nc 00\nb 01\na 1',
  ])('below the counts of the same symbols are skipped: %j', (text) => {
    expect(tableOf(text)).toEqual(ABC);
    expect(notesOf(text)).toContain('codewords');
  });

  test('are weights where a heading, a program or the user says so', () => {
    const [{ reading }] = refusalOf('0 10 11').readings;
    for (const { weights } of [
      tableOf('0 10 11', reading),
      tableOf('letter,count\na,0\nb,10\nc,11'),
      tableOf('[0, 10, 11]'),
      tableOf(formatTable(ABC.symbols, [0, 10, 11])),
      tableOf(formatTable(undefined, [0, 10, 11])),
    ]) {
      expect(weights).toEqual([0, 10, 11]);
    }
  });

  test.each(['1 0', '100 10 1', '0 1 10 100', '10 11 100'])('are not in %j', (text) => {
    expect(tableOf(text).weights.join(' ')).toBe(text);
  });
});

describe('names arrive whole', () => {
  test.each(['-->', '--->', '==>', '—>', '⟶', ':=', '==', '::', '--', '<-', '.....'])(
    'before %s',
    (link) => {
      expect(tableOf(`a ${link} 45\nb ${link} 13\nc ${link} 12`)).toEqual(ABC);
    },
  );

  test.each([
    ['a-->4\n--->3', ['a', '-']],
    ['a->4\n-->3', ['a', '-']],
    ['a --> 4, b --> 3', ['a', 'b']],
    ['\\begin{array}{l|r}\n\\textrm A & 4\\\\\n{\\bf B} & 3\\\\\n\\end{array}', ['A', 'B']],
    ['$\\mathrm{x}_1$ & 4\\\\\n\\textbf{\\texttt{y}} & \\bf 3', ['x_1', 'y']],
    ['$\\alpha$ & 4\\\\\n\\textvisiblespace & 3', ['\\alpha', '\\textvisiblespace']],
    ['5*,4\n4*,3', ['5*', '4*']],
    ['x1 x2 x1,4\nx2 x1 x1,3', ['x1 x2 x1', 'x2 x1 x1']],
  ])('in %j', (text, symbols) => {
    expect(tableOf(text)).toEqual({ symbols, weights: [4, 3] });
  });

  test.each(['a45 b13 c12', ' 900 a45 b13 c12', 'a45\nb13\nc12\n'])('%j is three pairs', (text) => {
    expect(tableOf(text)).toEqual(ABC);
    expect(notesOf(text)).toContain('a45');
  });

  test.each(['90 a45 b13 c12\n80 a1 b2 c3', 'a45 b13 c12,5'])('%j has no such symbol', (text) => {
    expect(refusalOf(text).message).toContain('“a45 b13 c12” looks like several');
  });
});

test.each([
  'sym a b c\nfreq 6 52 318\nsym d e\nfreq 7 2\n',
  'a b c\n6 52 318\nd e\n7 2',
  'sym a b c\nfreq 6 52 318\ncode 0 10 110\n\nsym d e\nfreq 7 2\ncode 1110 1111',
  'Letter a b c d\nRelative frequency 6 52 318 7\nLetter e\nRelative frequency 2',
  'Our letters\nsym,a,b,c\nfreq,6,52,318\n,,,\nsym,d,e,\nfreq,7,2,',
  'a b c d e\nfreq 6 52 318 7 2',
  'sym 1 2 3\nfreq 6 52 318\nsym 4 5\nfreq 7 2',
])('bands across: %j', (text) => {
  const symbols = [...(text.includes('sym 1') ? '12345' : 'abcde')];
  expect(tableOf(text)).toEqual({ symbols, weights: [6, 52, 318, 7, 2] });
});

describe('a column of groups', () => {
  test.each([
    'group,item,count\nV,a,45\nV,b,13\nW,c,12\n',
    'category,product,count\nV,a,45\nV,b,13\nW,c,12\n',
    'group item count\nV a 45\nV b 13\nW c 12',
    'V,a,45\n,b,13\nW,c,12',
  ])('is left out of %j', (text) => {
    expect(tableOf(text)).toEqual(ABC);
    expect(notesOf(text)).toContain('left out');
  });

  test('is left out of the genetic code', () => {
    const acids = 'FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG';
    const codons = [...acids].map((_, i) => [4, 2, 0].map((at) => 'UCAG'[(i >> at) & 3]).join(''));
    const rows = codons.map((codon, i) => `${acids[i]},${codon},0.${i + 10}`);
    expect(tableOf(`amino_acid,codon,share\n${rows.join('\n')}`).symbols).toEqual(codons);
  });

  test.each(['symbol,remark,count\na,x,7\nb,y,3\na,z,5', 'a,7,x\nb,3,y\na,5,z'])(
    'is not the symbols with one repeated: %j',
    (text) => expect(refusalOf(text).message).toContain('“a” is already'),
  );
});

test.each([
  ['a;60%\nb;30%*\nc;10%\n', [0.6, 0.3, 0.1]],
  ['a 45*\nb 13\nc 12\n* estimated value', ABC.weights],
  ['a,45[1]\nb,13\nc,12†\n† guessed', ABC.weights],
  ['a & 45\\\\\nb & 13$^*$\\\\\nc & 12', ABC.weights],
])('a footnote mark in %j', (text, weights) => {
  expect(tableOf(text)).toEqual({ symbols: ABC.symbols, weights });
  expect(notesOf(text)).toContain('footnote mark');
});

test('a Fraction may hold strings', () => {
  expect(tableOf("[Fraction('1','4'), Fraction('3/4')]").weights).toEqual([0.25, 0.75]);
});

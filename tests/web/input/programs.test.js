// The texts have the shapes that pandas 1.5 and 3.0 and R 4.2 write for the named calls.

import { describe, expect, test } from 'vitest';
import { readWeights } from '../../../web/input/readWeights.js';
import { ABC, answersOf, notesOf, offersOf, refusalOf, tableOf } from './support.js';

const DIGITS = { symbols: ['7', '3', '5'], weights: ABC.weights };

test.each([
  ['Series.to_csv', ',0\na,45\nb,13\nc,12\n'],
  ['the same, with decimals from a spreadsheet', ',0.0\na,45.0\nb,13.0\nc,12.0\n'],
  ['Series.to_csv with tabs', '\t0\na\t45\nb\t13\nc\t12\n'],
  ['Series.to_markdown', '|    |   0 |\n|:---|----:|\n| a  |  45 |\n| b  |  13 |\n| c  |  12 |'],
  ['a Series with a named index', 'letter,0\na,45\nb,13\nc,12\n'],
  ['groupby.size', 'x,0\na,45\nb,13\nc,12\n'],
  ['groupby.size.reset_index', ',x,0\n0,a,45\n1,b,13\n2,c,12\n'],
  ['value_counts in pandas 1', ',x\na,45\nb,13\nc,12\n'],
  ['value_counts in pandas 3', 'x,count\na,45\nb,13\nc,12\n'],
  ['value_counts.reset_index', '0,count\na,45\nb,13\nc,12\n'],
  ['a DataFrame of items', ',0,1\n0,a,45\n1,b,13\n2,c,12\n'],
  ['a DataFrame of items, without its index', '0,1\na,45\nb,13\nc,12\n'],
  ['a DataFrame of items, printed', '   0   1\n0  a  45\n1  b  13\n2  c  12\n'],
  ['a DataFrame of one column, printed', '    0\na  45\nb  13\nc  12\n'],
  ['a DataFrame with a named index, printed', '   count\nx       \na     45\nb     13\nc     12'],
  ['a DataFrame of one row', ',a,b,c\n0,45,13,12\n'],
  ['a DataFrame of one row, printed', '    a   b   c\n0  45  13  12\n'],
  ['a DataFrame with more numbers', ',freq,docs\na,45,9\nb,13,7\nc,12,2\n'],
  ['the same, printed', '   freq  docs\na    45     9\nb    13     7\nc    12     2\n'],
  ['the same, after reset_index', 'index,freq,docs\na,45,9\nb,13,7\nc,12,2\n'],
  ['the same, read and saved again', ',Unnamed: 0,freq,docs\n0,a,45,9\n1,b,13,7\n2,c,12,2\n'],
  ['a Series, read and saved again', ',Unnamed: 0,0\n0,a,45\n1,b,13\n2,c,12\n'],
  ['a column with a digit in its name', ',doc1\na,45\nb,13\nc,12\n'],
  ['a column named by its year', ',2024\na,45\nb,13\nc,12\n'],
  ['write.csv of a data frame', '"","freq","docs"\n"a",45,9\n"b",13,7\n"c",12,2\n'],
  ['write.csv2 of a vector', '"";"x"\n"a";45\n"b";13\n"c";12\n'],
  ['write.csv of a matrix', '"","V1"\n"a",45\n"b",13\n"c",12\n'],
  ['write.csv of one row', '"","a","b","c"\n"1",45,13,12\n'],
  ['write.table of a vector', '"x"\n"a" 45\n"b" 13\n"c" 12\n'],
  ['write.table of a data frame', '"freq" "docs"\n"a" 45 9\n"b" 13 7\n"c" 12 2\n'],
  ['write.table with tabs', 'freq\tdocs\na\t45\t9\nb\t13\t7\nc\t12\t2\n'],
  ['the same, with the counts last', 'docs\tfreq\na\t9\t45\nb\t7\t13\nc\t2\t12\n'],
  ['a matrix, printed', '  [,1]\na   45\nb   13\nc   12\n'],
])('%s', (_, text) => {
  expect(tableOf(text)).toEqual(ABC);
  expect(notesOf(text)).toMatch(/Skipped|across/);
});

test.each([
  ',0\n7,45\n3,13\n5,12\n',
  ',count\n7,45\n3,13\n5,12\n',
  'side,0\n7,45\n3,13\n5,12\n',
  ',freq,docs\n7,45,9\n3,13,8\n5,12,2\n',
  '7    45\n3    13\n5    12\nName: count, dtype: int64\n',
  '"","d","Freq"\n"1","7",45\n"2","3",13\n"3","5",12\n',
  'd\tFreq\n1\t7\t45\n2\t3\t13\n3\t5\t12\n',
])('digits as the symbols of %j', (text) => {
  expect(tableOf(text)).toEqual(DIGITS);
});

test('R’s printed table of digits is among the answers', () => {
  const text = 'd\n 7  3  5 \n45 13 12 \n';
  expect(tableOf(text, refusalOf(text).readings[0].reading)).toEqual(DIGITS);
});

test('a header that lacks its last heading does not move', () => {
  expect(tableOf('letter\tcount\na\t45\t0.6\nb\t13\t0.2\nc\t12\t0.2')).toEqual(ABC);
  expect(tableOf('#\tsymbol\n1\ta\t45\n2\tb\t13\n3\tc\t12')).toEqual(ABC);
  expect(tableOf('digit\tcount\n1\t45\t0.6\n2\t13\t0.2').weights).toEqual([45, 13]);
});

test.each([
  ['freq\tdocs\na\t45\t9\nb\t13\t7', 'column-3', [9, 7]],
  ['7    45\n3    13\ndtype: int64', 'column-1', [7, 3]],
])('an answer that a link holds for %j still counts', (text, reading, weights) => {
  expect(tableOf(text, reading).weights).toEqual(weights);
});

describe('a first row that could be a header or a weight of 0', () => {
  test.each(['a,0\nb,4\nc,3\nd,2', 'q,0\nz,4\ne,9', 'th,0\nhe,9\nin,4\ner,2', '0\n4\n3'])(
    'is kept in %j',
    (text) => {
      const { weights } = tableOf(text);
      expect(weights[0]).toBe(0);
      expect(notesOf(text)).toContain('not as a header');
      expect(offersOf(text)).toEqual({ 'from-2': weights.slice(1) });
    },
  );

  test('is a symbol if the table runs across', () => {
    expect(tableOf('the;of;and;to\n0;5;2;1').weights).toEqual([0, 5, 2, 1]);
  });

  test('can be taken back as a row', () => {
    expect(offersOf('word,0\nthe,4\nof,3')).toEqual({ 'from-1': [0, 4, 3] });
  });

  test.each(['word 0\nthe 4', 'word: 0\nthe: 4', '0,1\n1,5\n2,7'])('is a row in %j', (text) => {
    expect(readWeights(text).symbols[0]).toBe(text.split(/\b/)[0]);
    expect(offersOf(text)).not.toHaveProperty('from-2');
  });
});

describe('blanks in symbols', () => {
  test.each([
    'e ,45\n e,13\nth,12',
    'pair;count\ne ;45\n e;13\nth;12\nTotal;70',
    '45, e \n13,  e\n12, th',
    'e : 45\n e: 13\nth: 12',
    'e  = 45\n e = 13\nth = 12',
    'e  45\n e 13\nth 12',
    'e     45\n e    13\nth    12\ndtype: int64',
    '     45 e \n     13  e\n     12 th\n',
    'e , e,th\n45,13,12',
  ])('are kept in %j', (text) => {
    expect(tableOf(text)).toEqual({ symbols: ['e ', ' e', 'th'], weights: ABC.weights });
    expect(notesOf(text)).toContain('Kept the blanks');
  });

  test.each([
    ['e ,4\n t,3\nth,2', ['e ', ' t', 'th']],
    ['ngram,count\ne ,4\n e,3\nthe,2', ['e ', ' e', 'the']],
    ['bigram,count\ne ,4\nth,3', ['e ', 'th']],
    ['e t,4\n th,3\nhe ,2\n   ,1', ['e t', ' th', 'he ', '   ']],
  ])('are kept in %j too', (text, symbols) => {
    expect(tableOf(text).symbols).toEqual(symbols);
  });

  test.each([
    'a    ,4\nthe  ,3\nwhich,2',
    '    a,4\n  the,3\nwhich,2',
    '  a  ;4\n the ;3\nwhich;2',
    'a     4\nthe   3\nwhich 2',
    ' a ,4\nthe ,3\n which,2',
    '| a     | 4 |\n|   the | 3 |\n| which | 2 |',
  ])('are padding in %j', (text) => {
    const symbols = ['a', 'the', 'which'];
    expect(readWeights(text)).toEqual({ symbols, weights: [4, 3, 2], notes: [], alternatives: [] });
  });

  test.each(['e ,4\nth,3', 'the,4\n the,3'])('are offered where %j leaves a doubt', (text) => {
    const symbols = text.split('\n').map((line) => line.split(',')[0]);
    expect(answersOf(text)).toEqual({ 'blanks-kept': { symbols, weights: [4, 3] } });
  });
});

describe('symbols and weights on alternate lines', () => {
  test.each([
    'a\r\n45\r\nb\r\n13\r\nc\r\n12',
    'a\n45\n\nb\n13\n\nc\n12\n',
    '45\na\n13\nb\n12\nc\n',
    'Letter\nCount\na\n45\nb\n13\nc\n12\nTotal\n70',
    '3\na\n45\nb\n13\nc\n12',
  ])('%j', (text) => {
    expect(tableOf(text)).toEqual(ABC);
    expect(notesOf(text)).toContain('alternate lines');
  });

  test('are not a list with typing errors', () => {
    expect(refusalOf('count\n45\nx\n12\n5\n7').message).toContain('Line 3');
  });

  test('are not a title and a heading above a short list', () => {
    expect(tableOf('My title\n\ncount\n45\n13').weights).toEqual([45, 13]);
  });

  test('may have any symbols', () => {
    const symbols = ['e', ' ', ',', '7', 'New York', '"'];
    const text = symbols.map((symbol, i) => `${symbol}\n0,${i + 1}\n`).join('');
    expect(tableOf(text)).toEqual({ symbols, weights: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6] });
  });

  test.each([
    ['a\n45\nb\n1O\nc\n12\nd\n3', 'Line 4: the weight “1O”'],
    ['a\n45\nb\n13\nc', 'Line 5: “c” has no weight'],
    ['a\n45\nb\nc\n12\nd\n3', 'Line 4'],
  ])('%j is refused', (text, part) => {
    expect(refusalOf(text).message).toContain(part);
  });
});

describe('a square of counts', () => {
  const pairs = { symbols: ['aa', 'ab', 'ba', 'bb'], weights: [2, 9, 7, 4] };

  test.each([
    ',a,b\na,2,9\nb,7,4',
    'first;a;b;All\na;2;9;11\nb;7;4;11\nAll;9;13;22',
    '     second\nfirst a b\n    a 2 9\n    b 7 4',
    '"a" "b"\n"a" 2 9\n"b" 7 4',
    'a\tb\na\t2\t9\nb\t7\t4',
    '| | a | b |\n|-|-|-|\n| a | 2 | 9 |\n| b | 7 | 4 |',
    '{"a": {"a": 2, "b": 9}, "b": {"a": 7, "b": 4}}',
  ])('is first offered as pairs: %j', (text) => {
    expect(Object.entries(answersOf(text))[0]).toEqual(['layout-pairs', pairs]);
  });

  test('joins words with a space, and leaves out empty cells', () => {
    expect(tableOf(',of,the\nof,,9\nthe,2,1', 'layout-pairs')).toEqual({
      symbols: ['of the', 'the of', 'the the'],
      weights: [9, 2, 1],
    });
  });

  test('is offered even where a heading hints at one column', () => {
    expect(answersOf(',e,n\ne,2,9\nn,7,4')['layout-pairs'].symbols).toEqual([
      'ee',
      'en',
      'ne',
      'nn',
    ]);
  });

  test('needs a heading for each cell', () => {
    expect(refusalOf('a,2,9\nb,7,4', 'layout-pairs').message).toContain('no heading');
  });
});

test.each([
  'letter,a,b,c\nDutch,45,13,12\nDanish,6,2,0.5',
  'Our letters\n\n;a;b;c\nDutch;45;13;12\nDanish;6;2;0,5\nPolish;9;1;4\nCzech;8;2;1',
  '         a   b    c\nDutch   45  13   12\nDanish   6   2  0.5',
])('each row of %j is among the answers', (text) => {
  const [dutch, danish] = Object.values(answersOf(text));
  expect([dutch, danish]).toEqual([ABC, { ...ABC, weights: [6, 2, 0.5] }]);
  expect(refusalOf(text).readings[1].label).toContain('Danish');
});

test('a column for each language offers no rows', () => {
  const answers = answersOf('letter,Dutch,Danish,Polish\na,7,6,9\nb,2,3,1');
  expect(Object.keys(answers)).toEqual(['column-2', 'column-3', 'column-4']);
});

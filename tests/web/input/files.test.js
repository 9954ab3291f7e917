import { describe, expect, test } from 'vitest';
import { guessUse, readFile } from '../../../web/input/readFile.js';
import { failureOf, notesOf, refusalOf, tableOf, utf8 } from './support.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('encodings', () => {
  const text = 'é;4\r\n€;3\r\n';

  test.each([
    ['UTF-8', utf8(text)],
    ['UTF-8 with a mark', utf8(`\ufeff${text}`)],
    ['UTF-16LE', utf16(text)],
    ['UTF-16LE with a mark', utf16(`\ufeff${text}`)],
    ['UTF-16BE', utf16(text).swap16()],
    ['UTF-16BE with a mark', utf16(`\ufeff${text}`).swap16()],
    ['Windows-1252', latin1('\xe9;4\r\n\x80;3\r\n')],
    ['an ArrayBuffer', utf8(text).buffer],
    ['a view into a buffer', utf8(`xx${text}`).subarray(2)],
  ])('%s', (_, bytes) => {
    expect(tableOf(bytes)).toEqual({ symbols: ['é', '€'], weights: [4, 3] });
  });

  test('one stray zero byte does not make a file UTF-16', () => {
    expect(tableOf(utf8('a,4\nb\0,3')).weights).toEqual([4, 3]);
  });

  test('a guessed encoding gets a note', () => {
    expect(notesOf(latin1('\xe9;4'))).toContain('Windows-1252');
    expect(notesOf(utf16(text))).toContain('UTF-16');
  });
});

describe('documents', () => {
  test.each([
    ['%PDF-1.7\n', 'PDF'],
    ['PK\x03\x04\0\0[Content_Types].xml xl/workbook.xml', 'save it as CSV'],
    ['PK\x03\x04\0\0word/document.xml', 'plain text'],
    ['\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1', 'save it as CSV'],
    ['\t\x04\x06\0\0\0\x10\0', 'save it as CSV'],
  ])('%j gets advice, and its bytes can be counted', (start, advice) => {
    const bytes = latin1(start);
    expect(failureOf(() => readFile(bytes, guessUse(bytes))).message).toContain(advice);
    const { weights } = readFile(bytes, 'bytes');
    expect(weights.reduce((sum, weight) => sum + weight)).toBe(bytes.length);
  });

  test('other binary files are no tables', () => {
    expect(refusalOf(latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR')).message).toContain('count its bytes');
  });
});

test.each([
  ['table', "you 28787591\ni 27086011\n's 14291013\n"],
  ['table', 'symbol,count\na,4\nb,1O\nc,3'],
  ['table', 'Our letters\n\nx,a,b\nn,45,13\n'],
  [
    'table',
    JSON.stringify(
      [
        { s: 'a', n: 4 },
        { s: 'b', n: 3 },
      ],
      undefined,
      2,
    ),
  ],
  ['table', '45 13 12'],
  ['table', 'no numbers', 'counts.CSV'],
  ['characters', 'Chapter 1\n\nIt was 9 in the morning, and\nnobody had come.\n'],
  ['characters', 'Chapter 1\n\nNobody had come that morning.\nWe waited until 9\n'],
  ['characters', 'abracadabra'],
  ['characters', '{"name": "a", "words": ["b", "c"]}'],
  ['characters', ''],
  ['bytes', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR'],
  ['bytes', 'PK\x03\x04\0\0photo.jpg'],
])('guesses %s for %j', (use, text, name) => {
  expect(guessUse(latin1(text), name)).toBe(use);
});

test('readFile says how it used the file, and passes a reading on', () => {
  expect(readFile(utf8('aab'), 'characters')).toMatchObject({ use: 'characters', weights: [2, 1] });
  const table = readFile(utf8('a\t1,234\nb\t5'), 'table', { reading: 'decimal-point' });
  expect(table).toMatchObject({ use: 'table', weights: [1234, 5] });
});

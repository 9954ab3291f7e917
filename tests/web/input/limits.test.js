import { expect, test } from 'vitest';
import { countSymbols } from '../../../web/input/countSymbols.js';
import { MAX_BYTES, MAX_SYMBOLS } from '../../../web/input/limits.js';
import { failureOf, refusalOf, tableOf } from './support.js';

test('more than 64 MB is too large', () => {
  const bytes = new Uint8Array(MAX_BYTES + 1);
  expect(refusalOf(bytes).code).toBe('too-large');
  expect(failureOf(() => countSymbols(bytes, 'bytes')).code).toBe('too-large');
  expect(countSymbols(bytes.subarray(1), 'bytes').weights).toEqual([MAX_BYTES]);
});

test('a string is measured as UTF-8', () => {
  expect(refusalOf('€'.repeat(MAX_BYTES / 3 + 1)).code).toBe('too-large');
});

test('2^20 symbols are read, and no more', () => {
  expect(tableOf('1 '.repeat(MAX_SYMBOLS)).symbols.at(-1)).toBe(`s${MAX_SYMBOLS}`);
  expect(refusalOf('1 '.repeat(MAX_SYMBOLS + 1)).code).toBe('too-large');
});

test.each(['a 1\n', 'a,1\n', 'a:1 ', 'a,'])('too many of %j are too large', (row) => {
  expect(refusalOf(row.repeat(2 * MAX_SYMBOLS)).code).toBe('too-large');
});

test('brackets cannot overflow the stack', () => {
  expect(refusalOf('['.repeat(100_000)).message).toContain('nested too deeply');
});

import { expect, test } from 'vitest';
import { appAt, beside } from '../../../web/exports/snippets.js';

test.each([
  ['https://example.edu/codes/', 'https://example.edu/codes/'],
  ['https://example.edu/codes', 'https://example.edu/codes/'],
  ['example.edu/~it/codes#v=1', 'https://example.edu/~it/codes/'],
  ['https://example.edu/codes/few-ones.html?a=b/c', 'https://example.edu/codes/'],
  ['https://example.edu', 'https://example.edu/'],
  ['example.edu', 'https://example.edu/'],
  ['few-ones.html', ''],
  ['../tools/few-ones.html', '../tools/'],
])('the script of an app at %s is in %s', (typed, folder) => {
  expect(beside(appAt(typed), 'few-ones.js')).toBe(`${folder}few-ones.js`);
});

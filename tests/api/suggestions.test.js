// A suggested move does what its sentence says, and harms no codeword.

import { expect, test } from 'vitest';
import { randomCode } from '../codes.js';
import { costOf, draws } from './proofs.js';
import { onesIn, solver } from './support.js';

const words = (text) => ({ codewords: text.split(' ') });
const isPrefixCode = (list) =>
  list.toSorted().every((word, i, all) => !all[i + 1]?.startsWith(word));

test('a swap takes a 1 out of the codeword that the feedback names', () => {
  const exercise = { type: 'ones', weights: [1, 1, 1, 1, 1], symbols: [...'abcde'], maxOnes: 1 };
  expect(solver.mark({ exercise, answer: words('011 11 101 100 00') })).toEqual({
    right: false,
    feedback:
      'The codeword 011 for “a” has 2 ones, and the limit is 1. Swap the only branch of the node at 01 (a) to the 0 side. That turns 011 into 010, and no other codeword becomes forbidden.',
    suggestion: words('010 11 101 100 00'),
  });
});

test('no move is suggested for lengths that have no code', () => {
  const answer = words('0 11 101');
  const exercise = { type: 'lengths', lengths: [1, 2, 3], maxOnes: 1 };
  expect(solver.mark({ exercise, answer }).suggestion).toEqual(words('1 01 001'));
  const impossible = { ...exercise, lengths: [2, 2, 2, 3] };
  expect(solver.mark({ exercise: impossible, answer: words('00 01 10 111') })).toEqual({
    right: false,
    feedback: 'The codeword 111 for “s4” has 3 ones, and the limit is 1.',
  });
});

test('savings and costs are exact beside a weight of 1e15', () => {
  const exercise = { type: 'huffman', weights: [1e15, 1, 2, 4] };
  const { feedback, suggestion } = solver.mark({ exercise, answer: words('0 10 110 111') });
  expect(feedback).toContain('costs 1,000,000,000,000,020, which is 3 more than the best');
  expect(feedback).toContain('Exchange them to save 3.');
  expect(suggestion).toEqual(words('0 111 110 10'));
});

/** Every code that one swap of two branches leads to. */
function swapsOf(list) {
  const paths = new Set(list.flatMap((word) => [...word].map((_, depth) => word.slice(0, depth))));
  return [...paths].map((path) =>
    list.map((word) =>
      word.startsWith(path) ? path + (1 - word[path.length]) + word.slice(path.length + 1) : word,
    ),
  );
}

test('a swap is suggested exactly where one helps the named codeword and harms no other', () => {
  const draw = draws(1);
  const seen = { suggested: 0, withheld: 0, impossible: 0 };
  for (let round = 0; round < 3000; round++) {
    const codewords = randomCode(draw, draw(3, 9));
    const maxOnes = draw(1, 3);
    const lengths = codewords.map(({ length }) => length);
    const task = round % 2 ? { type: 'lengths', lengths } : { type: 'ones', weights: lengths };
    const { feedback, suggestion } = solver.mark({
      exercise: { ...task, maxOnes },
      answer: { codewords },
    });
    const named = codewords.indexOf(/^The codeword (\d+) .* and the limit is/.exec(feedback)?.[1]);
    if (named < 0) continue;
    const helps = (after) =>
      onesIn(after[named]) < onesIn(codewords[named]) &&
      after.every((word, i) => onesIn(word) <= Math.max(maxOnes, onesIn(codewords[i])));
    const hasCode = task.type === 'ones' || solver.checkLengths({ lengths, maxOnes }).exists;
    const helpful = hasCode ? swapsOf(codewords).filter(helps) : [];
    expect(feedback.includes('Swap')).toBe(helpful.length > 0);
    if (helpful.length === 0) {
      expect(suggestion).toBeUndefined();
      seen[hasCode ? 'withheld' : 'impossible']++;
      continue;
    }
    expect(helpful).toContainEqual(suggestion.codewords);
    expect(feedback).toContain(`turns ${codewords[named]} into ${suggestion.codewords[named]},`);
    seen.suggested++;
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});

test('every other move keeps the rules, and saves what it is said to save', () => {
  const draw = draws(2);
  const number = (text) => Number(text.replaceAll(',', ''));
  const kinds = new Set();
  for (let round = 0; round < 3000; round++) {
    const type = ['huffman', 'ones', 'alphabetic'][round % 3];
    const codewords = randomCode(draw, draw(2, 9));
    if (type === 'alphabetic') codewords.sort();
    // Whole weights keep the oracle exact, and a tenth of each checks decimals.
    const wholes = codewords.map((_, i) =>
      i === 0 && round % 5 === 0 ? 1e14 : draw(i ? 0 : 1, 20),
    );
    const unit = round % 5 === 1 ? 10 : 1;
    const maxOnes = type === 'huffman' ? undefined : Math.max(1, ...codewords.map(onesIn));
    const exercise = { type, weights: wholes.map((weight) => weight / unit), maxOnes };
    const { right, feedback, suggestion } = solver.mark({ exercise, answer: { codewords } });
    const cost = costOf(wholes, codewords);
    const kind = type === 'alphabetic' ? type : 'prefix';
    const least = solver.buildCode({ weights: wholes, kind, maxOnes }).cost;
    expect(right).toBe(cost === least);
    const [, said, extra = '0'] = /costs ([\d,.]*\d),(?: which is (\S+) more)?/.exec(feedback);
    expect([number(said), number(extra)]).toEqual([cost / unit, (cost - least) / unit]);
    const huffman = solver.buildCode({ weights: wholes }).cost;
    expect(number(/Huffman’s code costs (\S+),/.exec(feedback)?.[1] ?? '0')).toBe(
      right && huffman < cost ? huffman / unit : 0,
    );

    const [, move, saving] = /(Exchange|up into|beside) .*save (\S+)\.$/.exec(feedback) ?? [];
    expect(Boolean(suggestion)).toBe(Boolean(move));
    if (!suggestion) continue;
    const after = suggestion.codewords;
    kinds.add(move);
    expect(number(saving)).toBe((cost - costOf(wholes, after)) / unit);
    expect(number(saving)).toBeGreaterThan(0);
    expect(isPrefixCode(after) && after.every((word) => onesIn(word) <= (maxOnes ?? 99))).toBe(
      true,
    );
    if (type === 'alphabetic') expect(after).toEqual(after.toSorted());
  }
  expect(kinds.size).toBe(3);
});

// The claims in the feedback are true on seeded tasks. suggestions.test.js covers costs and moves.

import { expect, test } from 'vitest';
import { draws } from './proofs.js';
import { failureOf, onesIn, solver } from './support.js';

/** Checks that the feedback makes exactly one of the claims, and that this claim is true. */
function checker() {
  const met = new Set();
  const check = (feedback, claims) => {
    const made = claims.filter(([pattern]) => pattern.test(feedback));
    expect(made, feedback).toHaveLength(1);
    const [[pattern, holds]] = made;
    expect(holds(...pattern.exec(feedback).slice(1)), feedback).toBe(true);
    met.add(String(pattern));
  };
  return { check, met };
}

function* tasks(type, count) {
  for (let seed = 0; seed < count; seed++)
    yield solver.exercise({ type, level: 1 + (seed % 3), seed });
}

test('faults of codewords', () => {
  const { check, met } = checker();
  const draw = draws(3);
  for (let round = 0; round < 2000; round++) {
    const symbols = [...'abc'];
    const codewords = symbols.map(() =>
      Array.from({ length: draw(1, 3) }, () => draw(0, 1)).join(''),
    );
    const lengths = [2, 2, draw(1, 3)];
    const task =
      round % 2 ? { type: 'lengths', lengths } : { type: 'alphabetic', weights: lengths };
    const { feedback } = solver.mark({
      exercise: { ...task, symbols, maxOnes: 1 },
      answer: { codewords },
    });
    const at = (symbol) => symbols.indexOf(symbol);
    for (const [, word, symbol] of feedback.matchAll(/(\d+) for “(.)”/g))
      expect(codewords[at(symbol)]).toBe(word);
    const isAllowed = codewords.every(
      (word, i) =>
        onesIn(word) <= 1 && codewords.every((other, j) => i === j || !other.startsWith(word)),
    );
    check(feedback, [
      [/(\d+) for “(.)” is the same as (\d+) for “(.)”/, (a, x, b, y) => a === b && x !== y],
      [/(\d+) for “.” is the start of (\d+)/, (a, b) => a !== b && b.startsWith(a)],
      [/(\d+) for “(.)” comes after (\d+) for “(.)”/, (a, x, b, y) => a > b && x < y],
      [
        /(\d+) for “.” has (\d) ones, and the limit is 1/,
        (word, ones) => onesIn(word) === +ones && ones > 1,
      ],
      [
        /(\d+) for “(.)” has (\d) bits?, and should have (\d)/,
        (word, x, has, wanted) =>
          word.length === +has && lengths[at(x)] === +wanted && has !== wanted,
      ],
      [
        /have the lengths/,
        () => isAllowed && codewords.every((word, i) => word.length === lengths[i]),
      ],
      [/Your code (?:is allowed|costs)/, () => isAllowed],
    ]);
  }
  expect(met.size).toBe(7);
});

/** Whether codewords of these ascending lengths can all be placed, by trying every node. */
function canPlace(lengths, maxOnes, taken = []) {
  const length = lengths[taken.length];
  if (length === undefined) return true;
  const last = taken.at(-1) ?? '';
  for (let node = last.length === length ? parseInt(last, 2) + 1 : 0; node < 2 ** length; node++) {
    const word = node.toString(2).padStart(length, '0');
    if (onesIn(word) > maxOnes || taken.some((other) => word.startsWith(other))) continue;
    if (canPlace(lengths, maxOnes, [...taken, word])) return true;
  }
  return false;
}

test('the smallest L such that the codewords of length L or less cannot all be placed', () => {
  const { check, met } = checker();
  const drawn = Array.from({ length: 60 }, (_, seed) =>
    solver.exercise({ type: 'lengths', level: 1, seed }),
  );
  for (const exercise of [{ type: 'lengths', lengths: [1, 1, 5, 5], maxOnes: 1 }, ...drawn]) {
    const fits = (most) =>
      canPlace(exercise.lengths.filter((each) => each <= most).sort(), exercise.maxOnes);
    for (let length = 1; length <= 7; length++) {
      const { right, feedback } = solver.mark({ exercise, answer: { codewords: null, length } });
      expect(right).toBe(!fits(length) && fits(length - 1));
      check(feedback, [
        [/length (\d) or less can all be placed/, (most) => fits(+most)],
        [/length (\d) or less cannot .* is the smallest/, (most) => !fits(+most) && fits(most - 1)],
        [/length (\d) or less cannot .* is not the smallest/, (most) => !fits(most - 1)],
      ]);
    }
  }
  expect(met.size).toBe(3);
});

test('wrong cells', () => {
  const { check, met } = checker();
  for (const exercise of tasks('table', 9)) {
    const { weights, blanks, symbols } = exercise;
    const weightOf = (i, j) => weights.slice(i - 1, j).reduce((sum, weight) => sum + weight);
    const splits = (i, j, w, rightW = w - 1) =>
      Array.from(
        { length: j - i },
        (_, at) => weightOf(i, j) + cost(i, i + at, w) + cost(i + at + 1, j, rightW),
      );
    const cost = (i, j, w) => (i === j ? 0 : Math.min(...(w > 0 ? splits(i, j, w) : [])));
    const values = blanks.map(({ i, j, w }) => cost(i, j, w));
    for (const [at, { i, j, w }] of blanks.entries()) {
      const best = values[at];
      for (let value = best - weightOf(i, j) - 1; value < best + 12; value++) {
        const { feedback } = solver.mark({ exercise, answer: { cells: values.with(at, value) } });
        if (value !== best) expect(feedback).toContain(`C(${i},${j},${w})`);
        check(feedback, [
          [/^Right/, () => value === best],
          [/too low: no code/, () => value < best],
          [/too high/, () => value > best],
          [/lacks the weight/, () => value + weightOf(i, j) === best],
          [
            /too low\. .* from w = (\d)/,
            (from) => value < best && +from === w - 1 && splits(i, j, w, w).includes(value),
          ],
          [
            /splitting before “(.)”/,
            (symbol) => value > best && splits(i, j, w)[symbols.indexOf(symbol) - i] === value,
          ],
        ]);
      }
    }
  }
  expect(met.size).toBe(6);
});

test('wrong messages', () => {
  const { check, met } = checker();
  const draw = draws(4);
  for (const exercise of tasks('decode', 300)) {
    const { symbols, codewords, bits } = exercise;
    const spell = (list) => list.map((symbol) => codewords[symbols.indexOf(symbol)]).join('');
    const truth = [];
    while (spell(truth) !== bits)
      truth.push(symbols.find((next) => bits.startsWith(spell([...truth, next]))));
    const more = Array.from({ length: draw(0, 1) }, () => symbols[draw(0, symbols.length - 1)]);
    const message = [...truth.slice(0, draw(1 - more.length, truth.length + 2)), ...more];
    const { feedback } = solver.mark({ exercise, answer: { message } });
    const [said, count = said ? 1 : 0] = /The first (?:symbol|(\d+) symbols)/.exec(feedback) ?? [];
    const read = spell(message.slice(0, count));
    expect(bits.startsWith(read)).toBe(true);
    check(feedback, [
      [/^Right/, () => spell(message) === bits],
      [
        /“(.)” is (\d+), which does not fit from bit (\d+)/,
        (symbol, word, bit) =>
          symbol === message[count] &&
          word === spell([symbol]) &&
          bit - 1 === read.length &&
          !bits.startsWith(word, bit - 1),
      ],
      [/still have (\d+) bits? to read/, (left) => spell(message).length + +left === bits.length],
      [/the bits end there/, () => read === bits && message.length > count],
    ]);
  }
  expect(met.size).toBe(4);
});

test('lost and won games', () => {
  const { check, met } = checker();
  const draw = draws(5);
  const reach = (drops, eggs) =>
    drops > 0 && eggs > 0 ? 1 + reach(drops - 1, eggs - 1) + reach(drops - 1, eggs) : 0;
  const needed = (doubt, eggs, drops = 0) =>
    doubt > 0 && eggs === 0
      ? Infinity
      : reach(drops, eggs) >= doubt
        ? drops
        : needed(doubt, eggs, drops + 1);
  for (let round = 0; round < 1500; round++) {
    const exercise = { type: 'eggs', floors: draw(1, 20), maxOnes: draw(1, 3) };
    let [low, doubt, eggs, broke, good] = [1, exercise.floors, exercise.maxOnes, false, []];
    const best = needed(doubt, eggs);
    const drops = [];
    do {
      const after = (below) => [needed(below, eggs - 1), needed(doubt - below - 1, eggs)];
      good = [...Array(doubt).keys()]
        .filter((below) => Math.max(...after(below)) < best - drops.length)
        .map((below) => low + below);
      const below = draw(0, 2) ? good[draw(0, good.length - 1)] - low : draw(0, doubt - 1);
      drops.push(low + below);
      broke = after(below)[0] > after(below)[1];
      [low, doubt, eggs] = broke
        ? [low, below, eggs - 1]
        : [low + below + 1, doubt - below - 1, eggs];
    } while (doubt > 0 && good.includes(drops.at(-1)) && draw(0, 9) > 0);
    const { feedback } = solver.mark({ exercise, answer: { drops } });
    expect(Number(/(\d+) floors? (?:still )?unknown/.exec(feedback)?.[1] ?? 0)).toBe(doubt);
    if (feedback.startsWith('Drop'))
      expect(feedback).toContain(`Drop ${drops.length}, from floor ${drops.at(-1)},`);
    const counts = (need, left) => +need === needed(doubt, eggs) && +left === best - drops.length;
    check(feedback, [
      [/You needed (\d+) drops?, and no plan/, (made) => +made === drops.length && +made === best],
      [/not over/, () => good.includes(drops.at(-1))],
      [/broke your last egg/, () => broke && eggs === 0],
      [
        /too high\. The egg broke .* need (\d+) .* only (\d+)/,
        (...all) => broke && drops.at(-1) > good.at(-1) && counts(...all),
      ],
      [
        /too low\. The egg survived .* need (\d+) .* only (\d+)/,
        (...all) => !broke && drops.at(-1) < good[0] && counts(...all),
      ],
    ]);
  }
  expect(met.size).toBe(5);
});

const decoding = (symbols, bits) => ({
  type: 'decode',
  symbols,
  codewords: ['0', '10', '11'],
  bits,
});

test.each([
  [['a', 'b', 'ab'], 'ab'],
  [['a', 'b', 'ab'], 'b aab'],
  [['1', '2', '11'], '112'],
  [['New', 'York', 'New York'], 'York New York'],
])('with the symbols %j, the message %j can be split in two ways', (symbols, message) => {
  expect(
    failureOf(() => solver.mark({ exercise: decoding(symbols, '0'), answer: { message } })),
  ).toEqual({
    code: 'invalid-input',
    message: expect.stringContaining('in two ways'),
  });
});

test.each([
  [['a', 'b', 'ab'], 'ab a', '110'],
  [['a', 'b', 'ab'], 'a,b', '010'],
  [['a', 'b', 'ab'], 'bba', '10100'],
  [['a', 'ab', 'bc'], 'abc', '011'],
  [['a', ',', 'b'], 'a , b', '01011'],
  [['a', ' ', 'b'], 'a b', '01011'],
  [['New', 'York', 'New York'], 'New York, New, York', '11010'],
])('with the symbols %j, the message %j has one reading', (symbols, message, bits) => {
  expect(solver.mark({ exercise: decoding(symbols, bits), answer: { message } }).right).toBe(true);
});

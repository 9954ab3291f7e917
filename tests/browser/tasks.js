// A right and a wrong answer to each type of task at level 1 with seed 1, worked out by hand.

import { button, expect } from './support.js';

export const SET = '#v=1&view=practice&seed=1';

export const feedback = (scope) => scope.locator('.feedback');
export const score = (scope) => scope.locator('.score');
export const standing = (scope) => scope.locator('.standing');
export const field = (scope, name) => scope.getByRole('textbox', { name, exact: true });
export const choose = (scope, name) => button(scope.getByLabel('Tasks'), name).click();

const typing = (entries) => async (scope) => {
  for (const [name, text] of entries) await field(scope, name).fill(text);
  await button(scope, 'Check').click();
};
export const coding = (words) =>
  typing(words.split(' ').map((word, i) => [`Codeword for ${'abcdef'[i]}`, word]));
const cells = (...values) => typing(values.map((value, i) => [`C(1,${i + 3},2)`, value]));
const reading = (message) => typing([['Message', message]]);

/** A game is marked as soon as it ends. */
const dropping = (floors) => async (scope) => {
  await expect(scope.locator('.prompt')).toBeVisible();
  if (await button(scope, 'Restart').isEnabled()) await button(scope, 'Restart').click();
  for (const [made, floor] of floors.entries()) {
    await expect(scope.locator('.eggs')).toContainText(`${made} drop`);
    await field(scope, 'Floor').fill(String(floor));
    await button(scope, 'Drop').click();
  }
};

export const TASKS = {
  // Weights 10, 9, 12, 6, 12.
  huffman: {
    name: 'Huffman',
    right: coding('00 010 10 011 11'),
    wrong: coding('100 101 00 01 11'),
    told: '4 more than the best. Here “a” is heavier than “d”',
    answer: 'total cost is 113',
  },
  // Weights 3, 11, 4, 10, 6, with D = 1.
  ones: {
    name: 'Few ones',
    right: coding('0000 1 0001 01 001'),
    wrong: coding('000 11 001 10 01'),
    told: '11 for “b” has 2 ones, and the limit is 1',
    answer: 'total cost is 77',
  },
  alphabetic: {
    name: 'In order',
    right: coding('00 010 011 10 11'),
    wrong: coding('00 011 010 10 11'),
    told: '011 for “b” comes after 010 for “c”',
    answer: 'total cost is 83',
  },
  // Lengths 2, 6, 5, 1, with D = 1.
  lengths: {
    name: 'Lengths',
    right: coding('01 000001 00001 1'),
    wrong: coding('01 00001 0001 1'),
    told: 'has 5 bits, and should have 6',
    answer: 'd = 1',
  },
  // Weights 8, 9, 4, 1.
  table: {
    name: 'Table',
    right: cells('34', '44'),
    wrong: cells('13', '44'),
    told: 'C(1,3,2) lacks the weight of its symbols',
    answer: 'C(1,3,2) = 34, C(1,4,2) = 44',
  },
  // 0001101000011, with a = 010, b = 011, c = 00 and d = 1.
  decode: {
    name: 'Decode',
    right: reading('cbacb'),
    wrong: reading('c a'),
    told: 'does not fit from bit 3',
    answer: 'c b a c b',
  },
  // 12 floors and 2 eggs.
  eggs: {
    name: 'Eggs',
    right: dropping([5, 9, 6, 7, 8]),
    wrong: dropping([9, 8]),
    told: 'Drop 1, from floor 9, was too high',
    answer: '5 drops',
  },
};

export async function solve(scope, type) {
  await choose(scope, TASKS[type].name);
  await TASKS[type].right(scope);
  await expect(feedback(scope)).toContainText('Right.');
}

export async function fail(scope, type) {
  await choose(scope, TASKS[type].name);
  await TASKS[type].wrong(scope);
  await expect(feedback(scope)).toContainText(TASKS[type].told);
}

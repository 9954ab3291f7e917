// Feedback that can be tried, and solutions that start from the student's own attempt.

import { button, expect, expectAccessible, test } from './support.js';
import { coding, fail, feedback, field, SET } from './tasks.js';

const codewords = (page) =>
  page
    .locator('.codeword-fields input')
    .evaluateAll((all) => all.map(({ value }) => value).join(' '));
const tree = (page, title) => page.getByRole('img', { name: new RegExp(`^${title}\\.`) });

async function giveUp(page, open, type) {
  await open(`${SET}&tasks=${type}`);
  await fail(page, type);
  await button(page, 'Show the answer').click();
}

test('Try it makes the suggested move, and Undo takes it back', async ({ page, open }) => {
  await open(`${SET}&tasks=huffman`);
  await fail(page, 'huffman');
  await expectAccessible(page);
  await button(page, 'Try it').click();
  await expect.poll(() => codewords(page)).toBe('01 101 00 100 11');
  await expect(button(page, 'Try it')).toBeDisabled();
  await expect(button(page, 'Try it')).toBeFocused();
  await button(page, 'Undo').click();
  await expect.poll(() => codewords(page)).toBe('100 101 00 01 11');
  await button(page, 'Try it').click();
  await button(page, 'Check').click();
  await expect(feedback(page)).toContainText('Right.');
  await expect(button(page, 'Try it')).toHaveCount(0);
});

test('Your code suggests a swap and then an exchange', async ({ page, open }) => {
  await open('#tab=yours&ones=1&symbols=a,b,c&weights=1,2,9&code=0,10,11&v=1');
  const verdict = page.getByRole('list', { name: 'Verdict' });
  await expect(verdict).toContainText('Swap the two branches of the root. That turns 11 into 01');
  await button(page, 'Try it').click();
  await expect(verdict).toContainText('Exchange them to save 8.');
  await button(page, 'Try it').click();
  await expect(verdict).toContainText('That is optimal');
  await expect(button(page, 'Try it')).toBeFocused();
  await button(page, 'Undo').click();
  await expect.poll(() => codewords(page)).toBe('1 00 01');
  await expectAccessible(page);
});

test('a verdict that is repeated is announced again', async ({ page, open }) => {
  await open(`${SET}&tasks=ones`);
  await fail(page, 'ones');
  const first = await feedback(page).locator('> span').elementHandle();
  const said = await first.textContent();
  await button(page, 'Check').click();
  await expect.poll(() => first.evaluate((node) => node.isConnected)).toBe(false);
  const again = await feedback(page).textContent();
  expect([again.trim(), again === said]).toEqual([said.trim(), false]);
});

test('the student’s tree stands beside a best one, with the other lengths marked', async ({
  page,
  open,
}) => {
  await giveUp(page, open, 'huffman');
  await expect(tree(page, 'Your tree')).toHaveAccessibleName(/a at 1 0 0, b at 1 0 1, c at 0 0/);
  await expect(page.locator('.solution')).toContainText(
    'The lengths differ for the marked symbols: a, d.',
  );
  for (const title of ['Your tree', 'A best tree']) {
    const marked = await tree(page, title).locator('text.fault').allTextContents();
    expect(marked.sort()).toEqual(['a', 'd']);
  }
  await expect(page.locator('.answer-tree .note')).toHaveText(['total cost 117', 'total cost 113']);
  await expectAccessible(page);
  await button(page, 'Show all the steps').click();
  await expect(page.locator('.sentence')).toBeVisible();
  await button(page, 'Hide the steps').click();
  await page.reload();
  await expect(tree(page, 'Your tree')).toBeVisible();
});

test('an unfinished tree is kept too', async ({ page, open }) => {
  await open(`${SET}&tasks=ones`);
  await coding('0 1')(page);
  await button(page, 'Show the answer').click();
  await expect(page.locator('.solution')).toContainText('Your tree is not finished.');
  await expect(tree(page, 'Your tree')).toHaveAccessibleName(/b at 1, c not placed/);
});

test('a table opens at the first wrong blank', async ({ page, open }) => {
  await open(`${SET}&tasks=table`);
  await field(page, 'C(1,3,2)').fill('34');
  await field(page, 'C(1,4,2)').fill('45');
  await button(page, 'Show the answer').click();
  await expect(page.locator('.sentence')).toHaveText(/^Your value, 45, is wrong\..* = 44\./);
  await expect(page.locator('.now')).toHaveText('44');
  await expectAccessible(page);
});

for (const [type, sentence] of [
  ['decode', 'You read “a” here, but the path 011 leads from the root to “b”.'],
  ['eggs', 'Your drop from floor 9 lost the game. Drop from floor 5, and no higher.'],
]) {
  test(`the solution of ${type} opens at the first mistake`, async ({ page, open }) => {
    await giveUp(page, open, type);
    await expect(page.locator('.sentence')).toContainText(sentence);
  });
}

test('the bits and the nodes of Decode have names', async ({ page, open }) => {
  await open(`${SET}&tasks=decode`);
  await field(page, 'Message').fill('c');
  for (const name of [
    '0 0, read as c',
    'Still to read: 0 1 1 0 1 0 0 0 0 1 1',
    'The root: 0 leads to node 0, and 1 leads to d',
    'Node 0 1: 0 leads to a, and 1 leads to b',
    'Leaf b, at 0 1 1',
  ]) {
    await expect(page.getByRole('img', { name, exact: true })).toHaveCount(1);
  }
});

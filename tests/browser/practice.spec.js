// The practice view as a student meets it.

import { button, expect, expectAccessible, share, test } from './support.js';
import {
  choose,
  coding,
  fail,
  feedback,
  field,
  SET,
  score,
  solve,
  standing,
  TASKS,
} from './tasks.js';

const node = (page, name) => page.getByRole('button', { name: new RegExp(`^${name}(,|$)`) });
const weights = (page) =>
  page.locator('.choice').evaluateAll((all) => all.map((each) => each.ariaLabel));
const settled = async (page) => {
  await expect(page.locator('.attempt')).toBeVisible();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
};

for (const [type, { right, answer }] of Object.entries(TASKS)) {
  test(`${type}: a slip, a wrong answer, and then a right one`, async ({ page, open }) => {
    await open(`${SET}&tasks=${type}`);
    await button(page, 'Check').click();
    await expect(feedback(page)).toContainText('This does not count as an attempt.');
    await expect(standing(page)).toContainText('0 attempts');
    await fail(page, type);
    await expect(score(page)).toHaveText('0 of 1 solved');
    await right(page);
    await expect(feedback(page)).toContainText('Right.');
    await expect(score(page)).toHaveText('1 of 1 solved');
    await expect(standing(page)).toContainText('2 attempts');
  });

  test(`${type}: giving up opens the steps, and earns nothing`, async ({ page, open }) => {
    await open(`${SET}&tasks=${type}`);
    await button(page, 'Hint').click();
    await expect(feedback(page)).not.toBeEmpty();
    await expect(page.locator('body')).not.toContainText(answer);
    await button(page, 'Show the answer').click();
    await expect(page.locator('.solution')).toContainText(answer);
    if (type !== 'decode' && type !== 'eggs') await button(page, 'Show all the steps').click();
    const first = await page.locator('.sentence').textContent();
    await button(page, 'Forward').click();
    await expect(page.locator('.sentence')).not.toHaveText(first);

    await page.reload();
    await expect(page.locator('.solution')).toContainText(answer);
    await expect(button(page, 'Check')).toBeDisabled();
    await button(page, 'New variant').click();
    // With seeds 2 and 3, the eggs task would be the same again.
    await expect(standing(page)).toContainText(type === 'eggs' ? 'Seed 4' : 'Seed 2');
    await expect(button(page, 'Check')).toBeEnabled();
    await expect(score(page)).toHaveText('0 of 1 solved');
  });
}

test('lengths with no code are answered by the length at which they fail', async ({
  page,
  open,
}) => {
  await open(`${SET}&tasks=lengths&level=2`);
  await page.getByLabel('No code exists').check();
  for (const [length, told] of [
    ['x', 'This does not count as an attempt.'],
    ['4', 'can all be placed'],
    ['5', 'Right.'],
  ]) {
    await field(page, 'The smallest L is').fill(length);
    await page.keyboard.press('Enter');
    await expect(feedback(page)).toContainText(told);
  }
});

test('the tasks lead on to each other, and then to the next level', async ({ page, open }) => {
  await open(`${SET}&tasks=decode,table`);
  await solve(page, 'decode');
  await button(page, 'Next').click();
  await expect(page.locator('.formula')).toContainText('C(1,1,2) + C(2,3,1), C(1,2,2) + C(3,3,1)');
  await expect(page.locator('.tried')).toHaveText(['13', '0', '0', '17']);
  await TASKS.table.right(page);
  await expect(feedback(page)).toContainText('your first attempt! All 2 tasks are solved.');
  await button(page, 'Level 2').click();
  await expect(page.getByLabel('Level')).toHaveValue('2');
  await expect(page.locator('.blanks input')).toHaveCount(3);
  await expect(score(page)).toHaveText('2 of 2 solved');
});

test('each student draws a seed, and reload and Back lose nothing', async ({
  page,
  open,
  context,
}) => {
  await open('#view=practice&v=1');
  await expect(page).toHaveURL(/seed=\d+&progress=/);
  await node(page, 'a').click();
  await node(page, 'b').click();
  const mine = await weights(page);
  await page.reload();
  await expect.poll(() => weights(page)).toEqual(mine);

  const lecturer = await context.newPage();
  await lecturer.goto(page.url());
  await expect.poll(() => weights(lecturer)).toEqual(mine);
  await lecturer.close();

  await open(SET);
  await fail(page, 'ones');
  await button(page, 'Build a code').click();
  await button(page, 'Practice').click();
  await solve(page, 'decode');
  // Back leads to an entry that was written before the answer.
  await page.goBack();
  await page.goBack();
  await expect(score(page)).toHaveText('1 of 7 solved');
  await page.reload();
  await expect(score(page)).toHaveText('1 of 7 solved');
  await choose(page, 'Few ones');
  await expect(field(page, 'Codeword for b')).toHaveValue('11');
  await expect(standing(page)).toContainText('1 attempt');
});

test('damaged progress starts afresh, with a message', async ({ page, open }) => {
  await open(`${SET}&progress=1.AAAA`);
  await expect(page.getByRole('alert')).toHaveText(
    'The progress in this address is damaged, so you start afresh.',
  );
  await solve(page, 'huffman');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('keys alone build a tree, check it and go on', async ({ page, open }) => {
  const tabTo = async (target) => {
    await expect(target).toBeVisible();
    for (let left = 40; left > 0; left--) {
      if (await target.evaluate((each) => each === document.activeElement)) break;
      await page.keyboard.press('Tab');
    }
    await expect(target).toBeFocused();
  };
  const pick = async (name) => {
    for (let left = 9; left > 0; left--) await page.keyboard.press('ArrowLeft');
    for (let left = 9; left > 0; left--) {
      if (await node(page, name).evaluate((each) => each === document.activeElement)) break;
      await page.keyboard.press('ArrowRight');
    }
    await page.keyboard.press('Enter');
  };
  await open(`${SET}&tasks=huffman,decode,eggs`);
  await tabTo(node(page, 'a'));
  for (const name of ['b', 'd', 'a', 'c', 'b . d', 'e', 'a . c', 'b . d . e']) await pick(name);
  await tabTo(button(page, 'Check'));
  await page.keyboard.press('Enter');
  // The two lightest after the first join are a and c, or a and e: a tie.
  await expect(feedback(page)).toContainText('Right.');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Read the bits' })).toBeFocused();
  await tabTo(field(page, 'Message'));
  await page.keyboard.type('c b a c b\n');
  await tabTo(button(page, 'Next'));
  await page.keyboard.press('Space');
  await tabTo(field(page, 'Floor'));
  for (const [made, floor] of [5, 9, 6, 7, 8].entries()) {
    await expect(page.locator('.eggs')).toContainText(`${made} drop`);
    await page.keyboard.type(`${floor}\n`);
  }
  await expect(score(page)).toHaveText('3 of 3 solved');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  test('taps alone build a tree, read a message and meet given lengths', async ({ page, open }) => {
    await open(`${SET}&tasks=ones,decode,lengths`);
    for (const name of ['a', 'c', 'a . c', 'e', 'a . c . e', 'd', 'a . c . d . e', 'b'])
      await node(page, name).tap();
    await button(page, 'Check').tap();
    await expect(feedback(page)).toContainText('Right.');
    await expect(feedback(page)).toBeInViewport({ ratio: 1 });
    await button(page, 'Next').tap();
    for (const leaf of [2, 1, 0]) await page.locator('.decoding .choice').nth(leaf).tap();
    for (const symbol of 'cb') await button(page, symbol).tap();
    await button(page, 'Check').tap();
    await button(page, 'Next').tap();
    // Lengths 2, 6, 5 and 1 leave nodes with one child.
    await node(page, 'b').tap();
    for (const move of ['Lengthen', 'Swap']) await button(page, move).tap();
    await button(page, 'b').tap();
    for (const name of ['c', 'b . c']) await node(page, name).tap();
    for (const move of ['Lengthen', 'Lengthen']) await button(page, move).tap();
    for (const name of ['a', 'a . b . c', 'd']) await node(page, name).tap();
    await expect(field(page, 'Codeword for b')).toHaveValue('000001');
    await button(page, 'Check').tap();
    await expect(score(page)).toHaveText('3 of 3 solved');
  });
});

test('a frame 500 px high shows each task with its buttons, and the page never scrolls', async ({
  page,
  site,
}) => {
  const frameAt = `${site.app}${SET}&embed=1`;
  await page.goto(
    site.page(`<iframe src="${frameAt}" width="900" height="500" style="border:0"></iframe>`),
  );
  const frame = page.frameLocator('iframe');
  for (const type of Object.keys(TASKS)) {
    await solve(frame, type);
    const overflows = await frame
      .locator('html, .attempt > .fill')
      .evaluateAll((all) => all.map((box) => box.scrollHeight - box.clientHeight));
    expect(Math.max(...overflows), type).toBeLessThanOrEqual(1);
  }
  await expect(score(frame)).toHaveText('7 of 7 solved');
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  test(`at ${width} px: no axe finding and no sideways scrolling`, async ({ page, open }) => {
    const audit = async () => {
      await settled(page);
      await expectAccessible(page);
    };
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    // Tall enough that the sticky buttons cover nothing.
    await page.setViewportSize({ width, height: 1500 });
    await open(`${SET}&level=3`);
    for (const { name } of Object.values(TASKS)) {
      await choose(page, name);
      await button(page, 'Check').click();
      await audit();
      await button(page, 'Show the answer').click();
      await expect(page.locator('.solution')).toBeVisible();
      await audit();
    }
    await share(page, 'Export');
    await expect(page.getByRole('link', { name: 'SCORM package' })).toBeVisible();
    await audit();
  });
}

test('a task on a lecturer’s table is marked on it, and no other view solves it', async ({
  page,
  open,
}) => {
  await open('#view=practice&tasks=ones&ones=1&symbols=a,b,c,d,e,f&weights=45,13,12,16,9,5&v=1');
  await coding('0 101 100 111 1101 1100')(page);
  await expect(feedback(page)).toContainText('the limit is 1');
  await expect(page.locator('body')).not.toContainText('234');
  await coding('1 001 0001 01 00001 00000')(page);
  await expect(feedback(page)).toContainText('Right. Your code costs 234');

  await open('#view=practice&tasks=ones&ones=1&symbols=x,y,z&weights=3,2,1&v=1');
  await expect(field(page, 'Codeword for x')).toBeVisible();
  await button(page, 'Build a code').click();
  await expect(page.getByRole('treeitem', { name: /^a/ })).toBeVisible();
});

test('weights that the tree rounds are given in full', async ({ page, open }) => {
  await open('#view=practice&tasks=huffman&symbols=x,y,z&weights=12341,12342,12343&v=1');
  await expect(page.getByText('Weights:')).toHaveText(
    'Weights: x = 12,341, y = 12,342, z = 12,343',
  );
});

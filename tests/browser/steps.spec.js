import {
  button,
  expect,
  expectAccessible,
  expectCost,
  leaves,
  onesBox,
  tableBox,
  tableOf,
  test,
} from './support.js';

const COUNTEREXAMPLE = '#v=1&tab=steps&symbols=a,b,c,d,e,f,g,h,i,j,k&weights=1,1,1,1,1,1,1,1,2,2,2';
const SIXTEEN = 'weights=2,3,4,6,7,9,10,11,11,10,9,7,5,3,2,1';

const steps = (page) => page.locator('.steps');
const sentence = (page) => steps(page).locator('.sentence');
const slider = (page) => page.getByRole('slider', { name: 'Step' });
const drawn = (page) => steps(page).locator('svg .word');
const totals = (page) => page.locator('.totals tr:last-child td');

test('the counterexample: Huffman’s lengths are stuck, and others cost 48', async ({
  page,
  open,
}) => {
  await open(COUNTEREXAMPLE);
  await expect(steps(page).locator('svg .symbol')).toHaveCount(11);
  await expect(button(page, 'Back')).toHaveAttribute('aria-disabled', 'true');
  await button(page, 'Forward').click();
  await expect(sentence(page)).toContainText('“h” and “g”: 1 + 1 = 2');
  await button(page, 'Placing the lengths').click();
  await expect(sentence(page)).toContainText('Any tree with Huffman’s lengths has the same cost');
  await slider(page).fill('15');
  await expect(sentence(page)).toContainText('the node 11 cannot split, because its child 111');
  await expect(totals(page)).toHaveText(['0', '0', '5', '6']);
  await expect(steps(page).locator('.shape.fault')).toHaveCount(1);
  await slider(page).fill('18');
  await expect(totals(page)).toHaveText(['53', '50', '48']);
  await expect(sentence(page)).toContainText('the heaviest remaining symbol, “i”.');
  await button(page, '50').click();
  await expect(steps(page).locator('svg .symbol', { hasText: /[a-k]/ })).toHaveCount(11);
  await expect(steps(page)).toContainText(/If we split 2 nodes on level 2, .* = 50/);
  await page.keyboard.press('PageDown');
  await page.keyboard.press('ArrowRight');
  await expect(sentence(page)).toContainText('2 × 2 + 4 × 3 + 8 × 4 = 48');
  await expect(button(page, 'Forward')).toHaveAttribute('aria-disabled', 'true');
});

test('the last step draws the code of the Code tab', async ({ page, open }) => {
  for (const limits of [
    'ones=2',
    'ones=1',
    'ones=none&length=3',
    'kind=alphabetic',
    'kind=alphabetic&ones=none&cost0=2&budget=6',
  ]) {
    await page.goto('about:blank');
    await open(`#v=1&${limits}`);
    await expect(page.getByRole('tree')).toBeVisible();
    const code = await leaves(page);
    await page.getByRole('tab', { name: 'Steps' }).click();
    await slider(page).press('End');
    await expect(drawn(page)).toHaveText(code);
  }
});

test('a link names its step, which is clamped, and reset by new input', async ({ page, open }) => {
  await open('#v=1&tab=steps&step=3');
  await expect(steps(page)).toContainText('Step 3 of 12');
  await button(page, 'Forward').click();
  await expect(page).toHaveURL(/step=4/);
  await page.getByRole('tab', { name: 'Encode' }).click();
  await page.getByRole('tab', { name: 'Steps' }).click();
  await expect(steps(page)).toContainText('Step 4 of 12');
  await onesBox(page).fill('1');
  await expect(steps(page)).toContainText('Step 1 of 16');
  await expect(page).not.toHaveURL(/step=/);
  await open('#v=1&tab=steps&step=999');
  await expect(steps(page)).toContainText('Step 12 of 12');
  await button(page, 'Back').press('ArrowLeft');
  await expect(steps(page)).toContainText('Step 11 of 12');
  await button(page, 'Play').click();
  await expect(sentence(page)).toContainText('= 224, so it is optimal');
  await expect(button(page, 'Play')).toBeVisible();
});

test('the recurrence: its meaning, any cell, and the way back', async ({ page, open }) => {
  await open('#v=1&tab=steps&step=5');
  await button(page, 'See the alphabetic steps').click();
  await expect(sentence(page)).toContainText('We want C(1, 6, 2)');
  await slider(page).fill('3');
  await expect(steps(page).locator('.prompt')).toContainText('min over k');
  await button(page, 'Go to C(1, 6, 2)').click();
  await expect(steps(page)).toContainText('Step 33 of 38');
  await expect(sentence(page)).toContainText('= 250. That is the total cost of the whole code');
  await expect(page.locator('.now')).toHaveText('250');
  await expect(steps(page)).toContainText(/tried \d+ splits instead of 70/);
  await button(page, 'Go to C(2, 6, 1)').click();
  await expect(page.locator('.grid caption')).toHaveText('C(i, j, 1)');
  await button(page, 'Tracing back').click();
  await expect(sentence(page)).toContainText('C(1, 6, 2) splits at k = ');
});

test('a table that is too large says so, and offers a smaller one', async ({ page, open }) => {
  await open('#v=1&tab=steps&kind=alphabetic');
  const typed = tableOf([9, 1, 2, 2, ...Array(14).fill(5)]);
  await tableBox(page).fill(typed);
  await expect(page.getByRole('tabpanel')).toContainText('up to 16 symbols, and there are 18');
  await expect(page.getByRole('tabpanel').getByRole('tree')).toBeVisible();
  await button(page, 'Keep only the 16 heaviest').click();
  await expect(sentence(page)).toContainText('We want C(1, 16, 2)');
  await expect(tableBox(page)).toHaveValue(/^w0\s9\nw2\s2\nw4\s5\n/);
  await page.goBack();
  await expect(tableBox(page)).toHaveValue(typed);
  await tableBox(page).fill('a 1');
  await button(page, 'Use a table of 6 symbols').click();
  await expectCost(page, '250');
});

test('16 symbols fit a projector at every kind of step', async ({ page, open }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  for (const [kind, shown] of [
    ['prefix', [1, 17, 22, 999]],
    ['alphabetic', [1, 3, 123, 243, 999]],
  ]) {
    for (const step of shown) {
      await page.goto('about:blank');
      await open(`#v=1&tab=steps&kind=${kind}&${SIXTEEN}&step=${step}`);
      for (const part of await steps(page).locator('svg, table, .stepper').all()) {
        await expect(part).toBeInViewport({ ratio: 0.99 });
      }
      await expect(steps(page).locator('svg')).toBeInViewport({ ratio: 0.99 });
    }
  }
});

test('the merges are skipped in one press, and the search works out one choice', async ({
  page,
  open,
}) => {
  await open(COUNTEREXAMPLE);
  await expect(steps(page)).toContainText(/refutes Theorem 2.*costs 49 instead of 48/);
  await button(page, 'Skip the merges').press('Enter');
  await expect(steps(page)).toContainText('Step 12 of 20');
  await expect(button(page, 'Skip the merges')).toHaveCount(0);
  await page.keyboard.press('ArrowRight');
  await expect(steps(page)).toContainText('Step 13 of 20');
  await expect(steps(page).getByRole('img')).toHaveAccessibleName(
    /an open node at 0; an open node at 1/,
  );
  await button(page, 'The search').click();
  await expect(steps(page)).toContainText(/If we split 1 node on level 1, .* = 54/);
  await expect(steps(page).getByRole('img')).toHaveAccessibleName(/11 leaves: .*i at 1\./);
  await slider(page).press('End');
  await button(page, 'Compare the two codes').click();
  await expect(page.getByRole('tabpanel')).toContainText('The paper’s shortcut is not optimal');
});

test('the alphabetic steps of a large table open on a small one', async ({ page, open }) => {
  await open(`#v=1&tab=steps&${SIXTEEN}`);
  await button(page, 'See the alphabetic steps').click();
  await expect(steps(page)).toContainText('Step 1 of 27');
  await page.goBack();
  await expect(steps(page).locator('svg .symbol')).toHaveCount(16);
});

test('the recurrence is not clipped at 800 px, and needs no scrollbars', async ({ page, open }) => {
  await page.setViewportSize({ width: 800, height: 720 });
  await open('#v=1&tab=steps&kind=alphabetic&step=33');
  await expect(page.locator('.now')).toBeInViewport({ ratio: 0.99 });
  const spill = (frames) =>
    frames.map((frame) => [
      frame.scrollWidth - frame.clientWidth,
      frame.scrollHeight - frame.clientHeight,
    ]);
  expect(await steps(page).locator('.scroll').evaluateAll(spill)).toEqual([
    [0, 0],
    [0, 0],
  ]);
});

/** Whether nothing covers the middle of an element. */
function isOnTop(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const top = document.elementFromPoint(x + width / 2, y + height / 2);
  return Boolean(top && (element.closest('svg') ?? element).contains(top));
}

test('on a phone the sentence, Forward and what changes are in sight together', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  const forty = Array.from({ length: 40 }, (_, i) => i + 1);
  for (const [keys, changed] of [
    [`${SIXTEEN}&step=9`, '.shape.lit'],
    [`${SIXTEEN}&step=24`, '.shape.lit'],
    [`weights=${forty}&step=19`, '.shape.lit'],
    [`kind=alphabetic&${SIXTEEN}&step=136`, '.now'],
    ['kind=alphabetic&step=34', '.shape.lit'],
  ]) {
    await page.goto('about:blank');
    await open(`#v=1&tab=steps&${keys}`);
    const forward = button(page, 'Forward');
    const place = await forward.boundingBox();
    for (let press = 0; press < 2; press++) {
      await page.mouse.click(place.x + 20, place.y + 10);
      await expect(steps(page)).toContainText(
        `Step ${Number(keys.split('step=')[1]) + press + 1} of`,
      );
      for (const part of [sentence(page), forward, steps(page).locator(changed).first()]) {
        await expect.poll(() => part.evaluate(isOnTop), { message: keys }).toBe(true);
      }
    }
  }
  await expectAccessible(page);
});

test('in Present the keys step, and the stage fills the screen', async ({ page, open }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(`${COUNTEREXAMPLE}&step=17`);
  await expect(totals(page)).toHaveText(['54', '48']);
  await button(page, 'Present').click();
  await page.keyboard.press('PageDown');
  await expect(totals(page)).toHaveText(['53', '50', '48']);
  await expect(totals(page).last()).toBeInViewport({ ratio: 0.99 });
  expect((await totals(page).last().boundingBox()).y).toBeGreaterThan(600);
});

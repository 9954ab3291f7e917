import { button, expect, expectCost, leaves, onesBox, tableBox, tableOf, test } from './support.js';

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
  await expect(sentence(page)).toContainText('our tree need not be theirs');
  await slider(page).fill('15');
  await expect(sentence(page)).toContainText('the node 11 cannot split, as the child 111 would');
  await expect(totals(page)).toHaveText(['0', '0', '5', '6']);
  await expect(steps(page).locator('.shape.fault')).toHaveCount(1);
  await slider(page).fill('18');
  await expect(totals(page)).toHaveText(['53', '50', '48']);
  await expect(sentence(page)).toContainText('The other node goes to the heaviest left, “i”.');
  await button(page, '50').click();
  await expect(steps(page).locator('svg .symbol', { hasText: /[a-k]/ })).toHaveCount(11);
  await expect(steps(page)).toContainText(/cheapest finish: .* = 50/);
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
  await expect(sentence(page)).toContainText('= 224, and none is cheaper');
  await expect(button(page, 'Play')).toBeVisible();
});

test('the recurrence: its meaning, any cell, and the way back', async ({ page, open }) => {
  await open('#v=1&tab=steps&step=5');
  await button(page, 'See the alphabetic steps').click();
  await expect(sentence(page)).toContainText('we want C(1, 6, 2)');
  await slider(page).fill('3');
  await expect(steps(page).locator('.prompt')).toContainText('min over k');
  await button(page, 'Go to C(1, 6, 2)').click();
  await expect(steps(page)).toContainText('Step 33 of 38');
  await expect(sentence(page)).toContainText('= 250. That is the cost of the whole code');
  await expect(page.locator('.now')).toHaveText('250');
  await expect(steps(page)).toContainText(/\d+ splits tried instead of 70/);
  await button(page, 'Go to C(2, 6, 1)').click();
  await expect(page.locator('.grid caption')).toHaveText('C(i, j, 1)');
  await button(page, 'The way back').click();
  await expect(sentence(page)).toContainText('C(1, 6, 2) splits at k = ');
});

test('a table that is too large says so, and offers a smaller one', async ({ page, open }) => {
  await open('#v=1&tab=steps&kind=alphabetic');
  const typed = tableOf([9, 1, 2, 2, ...Array(14).fill(5)]);
  await tableBox(page).fill(typed);
  await expect(page.getByRole('tabpanel')).toContainText('up to 16 symbols, and there are 18');
  await expect(page.getByRole('tabpanel').getByRole('tree')).toBeVisible();
  await button(page, 'Keep only the 16 heaviest').click();
  await expect(sentence(page)).toContainText('we want C(1, 16, 2)');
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

test('on a phone the buttons, the sentence and the start of the picture share the first screen', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  for (const fragment of [`${COUNTEREXAMPLE}&step=19`, '#v=1&tab=steps&kind=alphabetic&step=33']) {
    await page.goto('about:blank');
    await open(fragment);
    await expect(sentence(page)).toBeInViewport({ ratio: 0.99 });
    await expect(steps(page).locator('svg, .grid').first()).toBeInViewport({ ratio: 0.2 });
  }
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

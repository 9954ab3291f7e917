import {
  button,
  expect,
  expectCost,
  headline,
  onesBox,
  settled,
  tableBox,
  tableOf,
  test,
  upload,
} from './support.js';

const WHOLE = { ratio: 0.99 };
const SIXTEEN = 'weights=2,3,4,6,7,9,10,11,11,10,9,7,5,3,2,1';
const TABS = ['codewords', 'steps', 'paper', 'huffman', 'tradeoff', 'yours', 'encode'];
const SCREENS = [
  ...['prefix', 'alphabetic'].flatMap((kind) =>
    TABS.map((tab) => `kind=${kind}&tab=${tab}&${SIXTEEN}`),
  ),
  `tab=steps&step=999&${SIXTEEN}`,
  `kind=alphabetic&tab=steps&step=40&${SIXTEEN}`,
  'view=lengths',
  'view=lengths&lengths=1,4,4,4,4,4,4,4,4',
  'view=game',
  'view=game&wording=eggs',
  `view=game&game=comparison&${SIXTEEN}`,
  `view=game&game=membership&${SIXTEEN}`,
];
const slider = (page) => page.locator('.ones [type=range]');

/** What the stage holds but the window or a scrolling box cuts off. Rows of a list may scroll. */
function cutOff(stage) {
  const parts = stage.querySelectorAll('svg, button, input, textarea, select, .sentence, .verdict');
  const isCut = (part) => {
    const box = part.getBoundingClientRect();
    for (let around = part.parentElement; around; around = around.parentElement) {
      const edge = around.getBoundingClientRect();
      const clips = getComputedStyle(around).overflowY !== 'visible';
      if (clips && (box.bottom > edge.bottom + 2 || box.right > edge.right + 2)) return true;
    }
    return box.bottom > innerHeight + 1 || box.right > innerWidth + 1;
  };
  return [...parts]
    .filter(
      (part) => part.checkVisibility() && !part.closest('table, .codeword-fields') && isCut(part),
    )
    .map((part) => part.outerHTML.slice(0, 120));
}

for (const fragment of SCREENS) {
  test(`${fragment}: the first screen of a projector and of a phone`, async ({ page, open }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.setViewportSize({ width: 1280, height: 720 });
    await open(`#${fragment}&v=1`);
    await settled(page);
    const lead = page.locator('.lead');
    await expect(page.locator('#stage svg').first()).toBeVisible();
    await expect.poll(() => page.locator('#stage').evaluate(cutOff)).toEqual([]);
    for (const part of [lead, slider(page)]) await expect(part).toBeInViewport(WHOLE);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);

    await page.setViewportSize({ width: 390, height: 664 });
    await expect(page.locator('.stacked')).toBeVisible();
    await settled(page);
    await expect(page.locator('#stage :is(svg, table)').first()).toBeInViewport();
    for (const end of [0, 1e5]) {
      await page.evaluate((top) => scrollTo(0, top), end);
      for (const part of [lead, slider(page)]) await expect(part).toBeInViewport(WHOLE);
    }
  });
}

test('with no fragment it says why, on an example where the limit costs something', async ({
  page,
  open,
}) => {
  await open();
  await expect(page.getByRole('banner')).toContainText('Sending a 1 can cost more');
  await expectCost(page, '303');
  await expect(headline(page)).toContainText('The limit costs 1%');
  await onesBox(page).fill('1');
  await expect(headline(page)).toContainText('at most a single 1');
  await onesBox(page).fill('');
  await expect(headline(page)).toContainText('a Huffman code');
  await page.getByRole('radio', { name: 'Alphabetic' }).check();
  await expect(headline(page)).toContainText('a Hu–Tucker code');
});

test('on a projector the panel shows every control', async ({ page, open }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  for (const fragment of ['', '#kind=alphabetic&v=1']) {
    await open(fragment);
    await settled(page);
    await expect(page.getByText('More options')).toBeInViewport(WHOLE);
  }
});

test('at 360 px the tabs of Check lengths and a table of six symbols are whole', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 360, height: 664 });
  const overflow = (part) => part.evaluate((box) => box.scrollWidth - box.clientWidth);
  await open('#view=lengths&lengths=1,4,4,4,4,4,4,4,4&v=1');
  expect(await overflow(page.getByRole('tablist'))).toBe(0);
  await open('#kind=alphabetic&tab=steps&step=12&v=1');
  expect(await overflow(page.locator('.scroll:has(.grid)'))).toBe(0);
});

test('on a phone with no headline, D sticks to the very top', async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await open('#ones=1&length=3&v=1');
  await expect(page.locator('#stage')).toContainText('No code');
  await page.evaluate(() => scrollTo(0, 1e5));
  expect((await page.locator('.ones').boundingBox()).y).toBe(0);
});

test('in a low window a step’s tree stays legible, and its weights are no bits', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 844, height: 390 });
  await open(`#tab=steps&step=23&${SIXTEEN}&v=1`);
  const tree = page.locator('.sketch svg');
  await expect(tree).toContainText('s8×1111');
  expect((await tree.boundingBox()).height).toBeGreaterThan(160);
});

test('on paper the recurrence keeps within the page, with its cell marked', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 790, height: 1100 });
  await open(`#kind=alphabetic&tab=steps&step=150&${SIXTEEN}&v=1`);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.grid .now')).toHaveCSS('print-color-adjust', 'exact');
  await expect(page.locator('.totals')).toBeInViewport(WHOLE);
});

test('About names the paper, and leads to the examples', async ({ page, open }) => {
  await open('#v=1&tab=paper');
  await button(page, 'The paper').click();
  await expect(page.getByRole('dialog')).toContainText(/Bounded Number of 1.*De Prisco.*Theorem 2/);
  await page.getByRole('link', { name: 'The 11-symbol counterexample' }).click();
  await expectCost(page, '48');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('Present enlarges the stage, steps by key, and leaves by Escape', async ({ page, open }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open('#v=1&tab=steps');
  const forward = button(page, 'Forward');
  const before = await forward.boundingBox();
  await button(page, 'Present').click();
  await expect(tableBox(page)).toBeHidden();
  await expect
    .poll(async () => (await forward.boundingBox()).height / before.height)
    .toBeGreaterThan(1.25);
  for (const key of ['ArrowRight', 'PageDown', 'ArrowDown', 'PageUp'])
    await page.keyboard.press(key);
  await expect(page.getByText('Step 3 of')).toBeVisible();
  await page.getByRole('tab', { name: 'Code', exact: true }).click();
  await page.keyboard.press('PageUp');
  await expectCost(page, '234');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Present')).toBeFocused();
  await expect(tableBox(page)).toBeVisible();
});

const LETTERS = `weights=${Array.from({ length: 27 }, (_, i) => 1 + ((i * 7) % 27))}`;

test('while presenting, the arrow keys step wherever the focus is', async ({ page, open }) => {
  await open('#v=1');
  await button(page, 'Present').click();
  await page.getByRole('tab', { name: 'Steps' }).click();
  await expect(page.getByText('Step 1 of')).toBeVisible();
  await page.keyboard.press('ArrowRight');
  await expect(page.getByText('Step 2 of')).toBeVisible();
  await slider(page).focus();
  await page.keyboard.press('ArrowRight');
  await expect(page.getByText('Step 3 of')).toBeVisible();
  await expect(onesBox(page)).toHaveValue('2');
});

test('a presented tree is whole, and its text is no smaller than the notes', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  for (const table of [SIXTEEN, `${LETTERS}&ones=1`]) {
    await open(`#${table}&v=1`);
    await button(page, 'Present').click();
    const sizeOf = (text) =>
      Number.parseFloat(getComputedStyle(text).fontSize) *
      (text.getScreenCTM?.().a ?? text.getBoundingClientRect().width / text.offsetWidth);
    const [leaf, note] = ['.tree .detail', '.tree-caption'].map((part) =>
      page.locator(part).first(),
    );
    await expect
      .poll(async () => (await leaf.evaluate(sizeOf)) / (await note.evaluate(sizeOf)))
      .toBeGreaterThan(0.98);
    await expect(page.locator('.tree-frame > svg')).toBeInViewport({ ratio: 0.99 });
    await button(page, 'Leave').click();
  }
});

test('a long comb shows its heaviest leaf, and no codeword breaks', async ({ page, open }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(`#${LETTERS}&ones=1&v=1`);
  await expect(page.getByRole('treeitem', { name: /weight 27:/ })).toBeInViewport(WHOLE);
  const lines = await page
    .locator('.codewords .bits')
    .evaluateAll((all) => all.map((word) => word.getBoundingClientRect().height));
  expect(Math.max(...lines)).toBeLessThan(20);
  await expect(page.getByRole('columnheader', { name: 'Probability' })).toBeHidden();
});

for (const [reducedMotion, glides] of [
  ['no-preference', true],
  ['reduce', false],
]) {
  test(`with motion set to ${reducedMotion}, a leaf ${glides ? 'glides' : 'jumps'}`, async ({
    page,
    open,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await page.clock.install();
    await open('#v=1');
    await expectCost(page, '224');
    await page.clock.pauseAt(Date.now() + 60_000);
    await onesBox(page).fill('1');
    await expectCost(page, '234');
    const places = new Set();
    for (let frame = 0; frame < 6; frame++) {
      const { x, y } = await page.getByRole('treeitem', { name: /^f,/ }).boundingBox();
      places.add(`${x} ${y}`);
      await page.clock.runFor(100);
    }
    if (glides) expect(places.size).toBeGreaterThan(3);
    else expect(places.size).toBe(1);
  });
}

test.describe('by touch', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 664 } });

  test('a tap on a leaf keeps its path lit', async ({ page, open }) => {
    await open('#v=1&weights=1,1,2&symbols=x,y,z');
    const leaf = page.getByRole('treeitem', { name: /^y,/ });
    await leaf.tap();
    await expect(page.locator('.edge.lit')).toHaveCount(2);
    await leaf.tap();
    await expect(page.locator('.edge.lit')).toHaveCount(0);
  });

  test('two fingers zoom the tree', async ({ page, open, context }) => {
    await open('#v=1');
    await page.getByRole('tree').scrollIntoViewIfNeeded();
    const { y } = await page.getByRole('tree').boundingBox();
    const device = await context.newCDPSession(page);
    const touch = (type, ...across) =>
      device.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: across.map((x, id) => ({ x, y: y + 120, id })),
      });
    await touch('touchStart', 160, 220);
    for (const spread of [10, 20, 30]) await touch('touchMove', 160 - spread, 220 + spread);
    await touch('touchEnd');
    await expect(page.locator('.zoomed > g')).toHaveAttribute('transform', /scale\((2|1\.99)/);
  });
});

test('an embed that does not offer D has no way to change it', async ({ page, open }) => {
  await open('#v=1&embed=1&controls=details&tab=tradeoff');
  const chart = page.getByRole('tabpanel').locator('svg').first();
  await chart.locator('.dot').first().click({ force: true });
  await expect(page.getByRole('button', { name: /^Set D/ })).toHaveCount(0);
  await expect(chart).toContainText('D = 2');
  await expectCost(page, '224');
  const [top, panel] = await Promise.all([headline(page).boundingBox(), chart.boundingBox()]);
  expect(top.y).toBeLessThan(panel.y);
});

test('long names leave the table whole, and a search puts an exact match first', async ({
  page,
  open,
}) => {
  await open('#v=1&ones=none');
  const weights = Array.from({ length: 50 }, (_, i) => i + 1);
  await upload(page, 'long.txt', `${'w1'.repeat(150)} 7\n${tableOf(weights)}`);
  await page.getByRole('searchbox').fill('w1');
  await expect(page.getByRole('rowheader').first()).toHaveText('w1');
  await expect(button(page, 'Ones')).toBeInViewport(WHOLE);
});

test('arrow keys on Examples make one entry in the history', async ({ page, open }) => {
  await open('#v=1');
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  await page.getByLabel('Examples').focus();
  for (let i = 0; i < 2; i++) await page.keyboard.press('ArrowDown');
  await expectCost(page, '4,165');
  expect(await entries()).toBe(before + 1);
});

test('where no code exists, the stage says so', async ({ page, open }) => {
  await open('#v=1&ones=1&length=2');
  await expect(page.locator('#stage')).toContainText(/no code/i);
  await open('#v=1&view=game&ones=0');
  await expect(page.locator('#stage')).toContainText('No strategy exists');
});

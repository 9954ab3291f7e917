import { button, expect, test } from './support.js';

const node = (page, name) => page.getByRole('button', { name: `${name}, weight` }).first();
const field = (page, symbol) => page.getByRole('textbox', { name: `Codeword for ${symbol}` });
const verdict = (page) => page.getByRole('list', { name: 'Verdict' });
const panel = (page) => page.getByRole('tabpanel');
const FOUR = '#v=1&tab=yours&symbols=a,b,c,d&weights=8,4,2,1';
const SIXTEEN = `#v=1&tab=yours&ones=4&weights=${Array(16).fill(7)}`;

async function join(page, ...names) {
  for (const name of names) {
    await page
      .getByRole('button', { name: new RegExp(`^${name.replaceAll('+', '\\+')},`) })
      .click();
  }
}

async function expectWords(page, words) {
  const fields = page.getByRole('textbox', { name: 'Codeword for' });
  await expect
    .poll(() => fields.evaluateAll((all) => all.map(({ value }) => value).join()))
    .toBe(words);
}

test('joins, swaps, separates and undoes, and a link keeps a half-built tree', async ({
  page,
  open,
}) => {
  await open(FOUR);
  await join(page, 'd', 'c', 'a', 'b');
  await expectWords(page, '0,1,1,0');
  await expect(page).toHaveURL(/code=0,1,2_1,2_0&/);
  await page.reload();
  await expect(button(page, 'c + d, weight 3')).toBeVisible();

  await join(page, 'a + b');
  await button(page, 'Separate').click();
  await join(page, 'b', 'c + d', 'a', 'b + c + d');
  await expectWords(page, '0,10,111,110');
  await expect(verdict(page)).toContainText('111 for “c” has too many ones.');
  await join(page, 'a + b + c + d');
  await button(page, 'Swap').click();
  await expectWords(page, '1,00,011,010');
  await expect(verdict(page)).toContainText('That is optimal');

  await button(page, 'Clear').click();
  for (const words of ['1,00,011,010', '0,10,111,110', ',0,11,10']) {
    await button(page, 'Undo').click();
    await expectWords(page, words);
  }
});

test('the keys alone build a tree, and the focus stays in it', async ({ page, open }) => {
  await open(FOUR);
  await button(page, 'a, weight 8').focus();
  const press = async (keys) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };
  await press('ArrowRight ArrowRight Enter ArrowRight Space');
  await expect(button(page, 'c + d, weight 3')).toBeFocused();
  await press(
    'Enter ArrowLeft ArrowLeft Enter Enter ArrowLeft ArrowLeft ArrowLeft ArrowLeft Enter',
  );
  await expectWords(page, '1,01,000,001');
  await press('Enter Tab Tab Enter');
  await expect(button(page, 'Swap')).toBeFocused();
  await expectWords(page, '0,11,100,101');
});

const WIND = '#v=1&tab=yours&symbols=N,NE,E,SE,S,SW,W,NW&weights=12,9,10,11,14,16,15,13';
const FULL = '000,001,010,011,100,101,110,111';
const middle = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
};
const named = (page, name) => page.getByRole('button', { name: new RegExp(`^${name}, weight`) });

const WAYS = {
  async taps(_, from, to) {
    await from.tap();
    await to.tap();
  },
  async keys(_, from, to) {
    await from.press('Enter');
    await to.press('Space');
  },
  mouse: (_, from, to) => from.dragTo(to, { steps: 4 }),
  async finger(page, from, to) {
    const [start, end] = [await middle(from), await middle(to)];
    const session = await page.context().newCDPSession(page);
    const touch = (type, touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', [start]);
    await touch('touchMove', [{ x: start.x, y: start.y - 40 }]);
    await touch('touchMove', [end]);
    await touch('touchEnd', []);
  },
};

test.describe('exchanging and moving', () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, reducedMotion: 'reduce' });

  for (const [way, carry] of Object.entries(WAYS)) {
    test(`a forbidden leaf is repaired by ${way}`, async ({ page, open }) => {
      await open(`${WIND}&code=${FULL}`);
      await expect(named(page, 'NW')).toHaveAccessibleDescription(/forbidden/);
      await carry(page, named(page, 'NW'), named(page, 'E'));
      await expectWords(page, '000,001,111,011,100,101,110,010');
      await page.getByRole('radio', { name: 'Move' }).check();
      await carry(page, named(page, 'E'), named(page, 'NE'));
      await expectWords(page, '000,0011,0010,011,100,101,11,010');
      await expect(verdict(page)).toContainText('3.04');
      await expect(page.locator('.forest .fault')).toHaveCount(0);
      await button(page, 'Undo').click();
      await button(page, 'Undo').click();
      await expectWords(page, FULL);
    });
  }
});

test('in an alphabetic code only neighbours join, in their order', async ({ page, open }) => {
  await open(`${FOUR}&kind=alphabetic`);
  await join(page, 'a', 'c');
  await expect(button(page, 'c, weight 2')).toHaveAttribute('aria-pressed', 'true');
  await expectWords(page, ',,,');
  await join(page, 'b');
  await expectWords(page, ',0,1,');
  await expect(button(page, 'Swap')).toHaveCount(0);
});

test('the tree follows the fields, and both mark every faulty codeword', async ({ page, open }) => {
  await open('#v=1&tab=yours&ones=1&code=00,001,11,101,010');
  const invalid = page.locator('.builder [aria-invalid=true]');
  await expect(invalid).toHaveCount(4);
  await expect(page.locator('.forest .shape.fault')).toHaveCount(4);
  for (const symbol of 'ab') {
    await expect(field(page, symbol)).toHaveAccessibleDescription(/00 for “a” is the start of 001/);
  }
  await expect(verdict(page)).toContainText(/“c” has too many.*“d” has too many.*“f” has no/);

  await field(page, 'a').pressSequentially('0');
  await expect(invalid).toHaveCount(2);
  await expect(node(page, 'a + b')).toBeVisible();
  await field(page, 'e').fill('0x');
  await expect(field(page, 'e')).toHaveAccessibleDescription(/only 0 and 1/);
  await expect(button(page, 'e, weight 9')).toBeVisible();
});

test('each fault is named, and another optimal tree is accepted', async ({ page, open }) => {
  await open('#v=1&tab=yours&ones=3&code=0,100,101,111,1100,1101');
  await expect(panel(page)).toContainText(
    'That is optimal. Your tree differs from the solver’s, and is just as right',
  );
  const f = panel(page).getByRole('textbox', { name: 'Codeword for f' });
  for (const [word, verdict] of [
    ['110', '110 for “f” is the start of 1100 for “e”'],
    ['1100', 'is the same as 1100'],
    ['11011', 'has too many ones'],
    ['11010', '2.2% above the optimum'],
    ['12', 'may hold only 0 and 1'],
    ['', '“f” has no codeword yet'],
  ]) {
    await f.fill(word);
    await expect(panel(page)).toContainText(verdict);
  }
  await f.fill('1101');
  await page.getByRole('radio', { name: 'Alphabetic' }).check();
  await expect(panel(page)).toContainText('111 for “d” comes after 1100 for “e”');
});

test('only a paste spreads over the boxes, and spare words do no harm', async ({ page, open }) => {
  await open('#v=1&tab=yours&weights=2,1,1&code=1,01,00,111');
  await expect(panel(page)).toContainText(/1 more codeword.*That is optimal/);
  const boxes = panel(page).getByRole('textbox');
  const values = () => boxes.evaluateAll((all) => all.map((box) => box.value));
  await boxes.nth(1).press('End');
  await boxes.nth(1).pressSequentially(', 0');
  await expect.poll(values).toEqual(['1', '010', '00']);
  await boxes.first().evaluate((box) => {
    box.value = '0, 10, 11';
    box.dispatchEvent(new InputEvent('input', { inputType: 'insertFromPaste', bubbles: true }));
  });
  await expect.poll(values).toEqual(['0', '10', '11']);
});

test('the best tree is hidden until it is asked for', async ({ page, open }) => {
  await open(`${FOUR}&code=0,1`);
  await expect(button(page, 'a + b, weight 12')).toBeVisible();
  await expect(page.getByRole('tree')).toHaveCount(0);
  await button(page, 'Show the best tree').click();
  await expect(page.getByRole('tree', { name: 'The best tree' })).toBeVisible();
  await button(page, 'Hide the best tree').click();
  await expect(button(page, 'a + b, weight 12')).toBeVisible();
});

test('a large table keeps the text box, and names every fault', async ({ page, open }) => {
  const words = Array.from({ length: 70 }, (_, i) => i.toString(2).padStart(7, '0'));
  await open(`#v=1&tab=yours&ones=4&weights=${Array(70).fill(1)}`);
  await page.getByRole('textbox', { name: 'Your codewords' }).fill(words.join(' '));
  await expect(verdict(page).getByRole('listitem')).toHaveCount(7);
  await expect(page.getByRole('tree', { name: 'Your tree' })).toBeVisible();
  await button(page, 'Open all').click();
  await expect(page.locator('.tree .fault')).toHaveCount(7);
});

test('16 symbols fit a projector, with their fields and the verdict', async ({ page, open }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const words = Array.from({ length: 16 }, (_, i) => i.toString(2).padStart(4, '0'));
  await open(`${SIXTEEN}&code=${words}`);
  await expect(verdict(page)).toContainText('That is optimal');
  for (const part of [page.locator('.forest svg'), field(page, 's16'), verdict(page)]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
});

test.describe('on a small phone', () => {
  test.use({ viewport: { width: 360, height: 500 }, hasTouch: true, reducedMotion: 'reduce' });

  test('taps join 16 symbols, on nodes that are large enough', async ({ page, open }) => {
    await open(SIXTEEN);
    const roots = page.getByRole('button', { name: /, weight \d+$/ });
    for (let left = 16; left > 1; left /= 2) {
      for (let at = 0; at < left / 2; at++) {
        await expect(roots).toHaveCount(left - at);
        await roots.nth(at).tap();
        await roots.nth(at + 1).tap();
      }
    }
    await expect(verdict(page)).toContainText('That is optimal');
    for (const choice of await page.locator('.choice').all()) {
      const { x, width, height } = await choice.boundingBox();
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(24);
      expect(x + width).toBeLessThanOrEqual(360);
    }
  });
});

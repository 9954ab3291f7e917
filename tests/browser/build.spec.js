import { load } from 'few-ones';
import { weightsOf } from '../weights.js';
import {
  button,
  expect,
  expectCost,
  headline,
  leaves,
  onesBox,
  tableBox,
  tableOf,
  test,
  upload,
} from './support.js';

test('a link with no keys opens the textbook table, and the page follows each edit', async ({
  page,
  open,
}) => {
  await open('#v=1');
  await expect(headline(page)).toContainText('2.240 bits per symbol');
  await page.getByRole('slider', { name: 'Limit on ones' }).fill('1');
  await expectCost(page, '234');
  await page.getByRole('radio', { name: 'Alphabetic' }).check();
  await expectCost(page, '409');
  await page.getByRole('slider', { name: 'Limit on ones' }).press('End');
  await expect(headline(page)).toContainText('no limit');
  await expectCost(page, '224');
  await tableBox(page).fill('x 1\ny 1\nz 2');
  await expectCost(page, '6');
  expect(await leaves(page)).toEqual(['00', '01', '1']);
  await page.getByRole('radio', { name: 'Text' }).check();
  await page.getByRole('textbox', { name: 'Text' }).fill('a a\n');
  await expect(page.getByRole('rowheader')).toHaveText(['newline', 'space', 'a']);
});

test('a mistake is named, the text is kept, and the last result stays', async ({ page, open }) => {
  await open('#v=1');
  await expectCost(page, '224');
  for (const [text, words] of [
    ['', /empty|no symbols|nothing/i],
    ['a 4\nb -7', /Line 2.*negative/],
    ['a 4\nb 1O\nc 3', /1O/],
    ['a 0\nb 0', /0/],
  ]) {
    await tableBox(page).fill(text);
    await expect(page.getByRole('alert')).toContainText(words);
    await expect(tableBox(page)).toHaveValue(text);
    await expect(page.locator('.top .stale')).toContainText('2.240');
  }
  await tableBox(page).fill('a 1\nb 2');
  await onesBox(page).fill('0');
  await expect(page.getByRole('alert')).toContainText('Raise the limit on ones to 1');
  await onesBox(page).fill('two');
  await expect(page.getByRole('alert')).toContainText('“two” is not a whole number');
  await onesBox(page).fill('1');
  await expectCost(page, '3');
});

test('an ambiguous table offers its readings, and the link keeps the choice', async ({
  page,
  open,
}) => {
  await open('#v=1');
  await tableBox(page).fill('a\t1,234\nb\t5,678\nc\t12');
  await page.getByRole('alert').getByRole('button', { name: '1,234 is 1234' }).click();
  await expectCost(page, '8,170');
  await expect(page).toHaveURL(/reading=/);
  await page.reload();
  await expectCost(page, '8,170');
});

test('a file is read as a table, as text or as bytes, and a PDF gets advice', async ({
  page,
  open,
}) => {
  await open('#v=1');
  await upload(
    page,
    'counts.csv',
    Buffer.from('\ufeffLetter;Count\r\nä;3\r\nb;1\r\nc;1\r\nTotal;5\r\n', 'utf16le'),
  );
  await expectCost(page, '7');
  await expect(page.locator('.symbols')).toContainText(/header: line 1.*total on line 5/);
  await upload(page, 'poem.txt', 'to be or not to be');
  await expect(headline(page)).toContainText('7 symbols');
  await page.getByLabel('Read it as').selectOption('words');
  await expectCost(page, '12');
  await upload(page, 'notes.pdf', '%PDF-1.7\n');
  await expect(page.getByRole('alert')).toContainText('PDF');
  await page.getByLabel('Read it as').selectOption('bytes');
  await expect(headline(page)).toContainText('9 symbols');
});

test('50,000 symbols fold into wedges, and their table sorts and finds', async ({ page, open }) => {
  const weights = weightsOf('zipf', 50_000);
  const { cost } = (await load()).buildCode({ weights, maxOnes: 3 });
  await open('#v=1&ones=3');
  await upload(page, 'words.txt', tableOf(weights));
  await expectCost(page, cost.toLocaleString('en'));
  const nodes = page.getByRole('treeitem');
  const before = await nodes.count();
  await page.locator('.wedge.shape').first().click();
  await expect.poll(() => nodes.count()).toBeGreaterThan(before);
  await button(page, 'Length').click();
  await expect(page.getByRole('row').nth(1)).toContainText('1,000,000,000');
  await page.getByRole('searchbox').fill('w49999');
  await expect(page.getByRole('rowheader')).toHaveText(['w49999']);
  await onesBox(page).fill('1');
  await expect(page.getByRole('alert')).toContainText('bits in all');
});

test('a long paste is kept as a file', async ({ page, open }) => {
  await open('#v=1');
  await tableBox(page).selectText();
  await tableBox(page).evaluate(
    (box, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text', text);
      box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    },
    tableOf(weightsOf('uniform', 9000)),
  );
  await expect(headline(page)).toContainText('9,000 symbols');
  await expect(page.getByText('The pasted table')).toBeVisible();
});

/** Lets a test hold back or break the workers' answers, so that it depends on no timing. */
async function controlWorkers(page) {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      if (message.task !== 'build' || !window.fate) return postMessage.call(this, message);
      if (window.fate === 'die') this.dispatchEvent(new ErrorEvent('error'));
    };
  });
  return (fate) => page.evaluate((value) => Object.assign(window, { fate: value }).fate, fate);
}

test('long work can be cancelled and resumed, and a newer edit replaces it', async ({
  page,
  open,
}) => {
  const setFate = await controlWorkers(page);
  await open('#v=1');
  await expectCost(page, '224');
  await setFate('hang');
  await onesBox(page).fill('1');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByText('Cancelled.')).toBeVisible();
  await setFate('');
  await button(page, 'Start again').click();
  await expectCost(page, '234');
  await setFate('hang');
  await onesBox(page).fill('3');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await setFate('');
  await onesBox(page).fill('2');
  await expectCost(page, '224');
});

test('after a dead worker, the next edit works', async ({ page, open }) => {
  const setFate = await controlWorkers(page);
  await open('#v=1');
  await expectCost(page, '224');
  await setFate('die');
  await onesBox(page).fill('3');
  await expect(page.getByRole('alert')).toContainText('Your input is kept');
  await setFate('');
  await onesBox(page).fill('1');
  await expectCost(page, '234');
});

test('a maximum length and outcome costs combine with D', async ({ page, open }) => {
  await open('#v=1&weights=1,1,1,1,4,8&ones=3&cost0=2&cost1=1&budget=7');
  await expectCost(page, '32');
  await page.getByLabel('Maximum length').fill('2');
  await expect(page.getByRole('alert')).toContainText('Raise the maximum length to 3');
  await page.getByLabel('Maximum length').fill('3');
  await expectCost(page, '36');
  await expect(page).toHaveURL(/length=3/);
});

test('the tree is walked by keyboard, and a row lights its path', async ({ page, open }) => {
  await open('#v=1&weights=1,1,2&symbols=x,y,z');
  await expectCost(page, '6');
  const focused = page.locator('[role=treeitem]:focus');
  await page.getByRole('treeitem').first().focus();
  await page.keyboard.press('ArrowDown');
  await expect(focused).toHaveAccessibleName('Branch 0: 2 symbols');
  await page.keyboard.press('ArrowLeft');
  await expect(focused).toHaveAttribute('aria-expanded', 'false');
  await page.keyboard.press('End');
  await expect(focused).toHaveAccessibleName('z, weight 2: 1, 1 bit, a single 1');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await page.getByRole('row', { name: /^y/ }).hover();
  await expect(page.locator('.edge.lit')).toHaveCount(2);
  await expect(page.locator('figcaption')).toContainText('2 bits, a single 1');
});

test('the wheel scrolls the page, and the buttons zoom', async ({ page, open }) => {
  await page.setViewportSize({ width: 1280, height: 500 });
  await open(`#v=1&ones=4&weights=${Array(16).fill(1)}`);
  await page.getByRole('tree').hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await expect(button(page, 'Reset zoom')).toBeDisabled();
  await button(page, 'Zoom in').click();
  await button(page, 'Reset zoom').click();
  await expect(button(page, 'Reset zoom')).toBeDisabled();
});

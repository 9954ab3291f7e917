import { weightsOf } from '../weights.js';
import { button, expect, expectCost, onesBox, tableOf, test, upload } from './support.js';

const panel = (page) => page.getByRole('tabpanel');

test('Trade-off: a point sets D', async ({ page, open }) => {
  await open('#v=1&tab=tradeoff');
  await expect(panel(page)).toContainText(
    'prefix codes, the limit adds no bits when D is 2 or more',
  );
  await expect(page.getByRole('row', { name: /^Alphabetic/ })).toHaveText(
    'Alphabetic4.0902.5002.3502.2402.240',
  );
  await page.getByRole('radio', { name: 'Alphabetic' }).check();
  await expect(panel(page)).toContainText('alphabetic codes, the limit adds no bits when D is 4');
  await panel(page).locator('.point').first().click();
  await expectCost(page, '409');
  await expect(panel(page).locator('svg').first()).toContainText('D = 1: 4.090');
  await button(page, 'Set D to 3').click();
  await expectCost(page, '235');
});

test('Trade-off: a large table gets only its own curve', async ({ page, open }) => {
  await open('#v=1&ones=4&tab=tradeoff');
  await upload(page, 'words.txt', tableOf(weightsOf('zipf', 9000)));
  await expect(panel(page)).toContainText('Other curves are drawn only for up to 8,192 symbols');
  await expect(page.getByRole('rowheader')).toHaveText(['Prefix']);
});

test('Compare: the paper’s shortcut appears on request, and loses', async ({ page, open }) => {
  await open('#v=1&tab=huffman&weights=1,1,1,1,1,1,1,1,2,2,2');
  await button(page, 'Compare with the paper’s shortcut').click();
  await expect(page).toHaveURL(/tab=paper/);
  await expect(panel(page)).toContainText(/higher by 1\..*total cost 48.*total cost 49/);
  await expect(panel(page).getByRole('tree')).toHaveCount(2);
  const marked = panel(page).locator('.leaf:has(.fault) .symbol');
  await expect(marked).toHaveText(['s7', 's8', 's8', 's7']);
  await onesBox(page).fill('3');
  await expect(panel(page)).toContainText('finds an optimal code here');
  await expect(marked).toHaveCount(0);
});

test('Compare: the codeword of Huffman’s with too many ones is marked', async ({ page, open }) => {
  await open('#v=1&tab=huffman&ones=1&symbols=a,b,c,d&weights=1,1,1,1');
  await expect(panel(page)).toContainText('has 1 forbidden codeword');
  await expect(panel(page).locator('.leaf:has(.fault) .word')).toHaveText(['11']);
});

test('Encode: the path of each symbol is lit', async ({ page, open }) => {
  await open('#v=1&tab=encode&symbols=x,y,z&weights=1,1,2&message=zy');
  await expect(page.locator('.edge.lit')).toHaveCount(3);
  await page.getByRole('radio', { name: /^z/ }).check();
  await expect(page.locator('.edge.lit')).toHaveCount(1);
});

test('Encode: there and back, with whitespace and with one symbol', async ({ page, open }) => {
  const [message, bits] = ['Message', 'Bits'].map((name) => page.getByRole('textbox', { name }));
  await open('#v=1&tab=encode&text=aaaa%20%20%0A&message=a%0A%20');
  await expect(bits).toHaveValue('1 01 00');
  await expect(page.getByRole('row', { name: /This code/ })).toHaveText('This code52');
  await bits.fill('00011');
  await expect(message).toHaveValue(' \na');
  await bits.fill('10');
  await expect(page.getByRole('alert')).toContainText('From bit 2 on, 0 is left over');
  await message.fill('ab');
  await expect(page.getByRole('alert')).toContainText(
    'Symbol 2 of the message, “b”, has no codeword',
  );
  await expect(page.getByRole('row', { name: /This code/ })).toHaveCount(0);
  await open('#v=1&tab=encode&text=hello%20world');
  await expect(message).toHaveValue('hello world');
  await open('#v=1&tab=encode&text=zz&bits=000');
  await expect(message).toHaveValue('zzz');
});

test('every example opens with a result and its note', async ({ page, open }) => {
  await open('#v=1');
  const picker = page.getByLabel('Examples');
  const titles = await picker.locator('option:enabled').allTextContents();
  expect(titles.length).toBeGreaterThan(6);
  await picker.focus();
  for (const title of titles) {
    await picker.selectOption(title);
    await expect(page.locator('.top .result[aria-busy=false]:not(.stale) .lead')).toBeVisible();
    await expect(picker).toHaveValue(title);
    await expect(picker).toBeFocused();
    await expect(page.locator('.examples .note')).toBeVisible();
  }
});

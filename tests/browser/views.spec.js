import { button, expect, expectCost, headline, onesBox, test } from './support.js';

const sentence = (page) => page.locator('.sentence');
const panel = (page) => page.getByRole('tabpanel');

test('Trade-off: a point sets D', async ({ page, open }) => {
  await open('#v=1&tab=tradeoff');
  await expect(panel(page)).toContainText('Alphabetic: the limit costs nothing from D = 4');
  await expect(page.getByRole('row', { name: /^Alphabetic/ })).toHaveText(
    'Alphabetic4.0902.5002.3502.240',
  );
  await page.locator('.chart .curve-2 .point').nth(0).click();
  await expectCost(page, '409');
  await button(page, 'Set D to 3').click();
  await expectCost(page, '235');
});

test('Paper’s method: the counterexample loses', async ({ page, open }) => {
  await open('#v=1&tab=paper&weights=1,1,1,1,1,1,1,1,2,2,2');
  await expect(panel(page)).toContainText(/loses 2\.1%.*total cost 48.*total cost 49/);
  await expect(panel(page).getByRole('tree')).toHaveCount(2);
  await onesBox(page).fill('3');
  await expect(panel(page)).toContainText('loses nothing');
});

test('Your code: each fault is named, and another optimal tree is accepted', async ({
  page,
  open,
}) => {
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
  await expect(panel(page)).toContainText('111 for “d” sorts after 1100 for “e”');
});

test('Your code: only a paste spreads over the boxes, and spare words do no harm', async ({
  page,
  open,
}) => {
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
  await open('#v=1&tab=encode&text=hello%20world');
  await expect(message).toHaveValue('hello world');
  await open('#v=1&tab=encode&text=zz&bits=000');
  await expect(message).toHaveValue('zzz');
});

test('Check lengths: both ways in which the paper’s test disagrees', async ({ page, open }) => {
  await open('#v=1&view=lengths&ones=2&lengths=4,2,3,4,3,3,3');
  await expect(headline(page)).toContainText(/A code exists.*agrees/);
  await expect(sentence(page)).toContainText('s2 takes the leftmost free node on level 2: 11');
  const lengths = page.getByLabel('Codeword lengths');
  await lengths.fill('1 4 4 4 4 4 4 4 4');
  await expect(headline(page)).toContainText(
    /No code exists.*disagrees.*level 4.*Least D that works3/,
  );
  await expect(sentence(page)).toContainText('stuck');
  await lengths.fill('2,2,2');
  await onesBox(page).fill('1');
  await expect(page.getByText('A row fails, yet a code exists')).toBeVisible();
  await lengths.fill('2,x');
  await expect(page.getByRole('alert')).toContainText('Entry 2, “x”');
  await open('#v=1&view=lengths&ones=2&lengths=1,4,4,4,4,4,4,4');
  await expect(page.getByText('But the paper’s construction does not find it')).toBeVisible();
});

test('Search game: a secret is found within the Nos', async ({ page, open }) => {
  await open('#v=1&view=game&n=101&ones=2');
  await expect(headline(page)).toContainText('14 questions');
  const play = page.locator('.play');
  for (const [threshold, answer] of [
    [14, 'Yes'],
    [27, 'No'],
    [15, 'Yes'],
    [16, 'No'],
  ]) {
    await expect(play).toContainText(`Is it greater than ${threshold}?`);
    await button(page, answer).click();
  }
  await expect(play).toContainText(/Your number is 16\.4 questions so far\. 0 No answers left/);
  await page.getByRole('radio', { name: 'Floors and eggs' }).check();
  await expect(play).toContainText('The lowest floor that breaks it is 16');
  await expect(page.getByLabel('Floors', { exact: true })).toHaveValue('100');
  await open('#v=1&view=game&n=1e15&ones=6');
  await expect(headline(page)).toContainText('949 questions');
});

test('Search game: comparisons and membership, with weights', async ({ page, open }) => {
  await open('#v=1&view=game&game=comparison&ones=1&symbols=x,y,z&weights=1,2,9');
  await expectCost(page, '23');
  await expect(page.locator('.prompt')).toHaveText('Is it greater than x?');
  await button(page, 'No').click();
  await expect(page.locator('.prompt')).toHaveText('It is x.');
  await page.getByRole('radio', { name: 'One of these?' }).check();
  await expectCost(page, '15');
  await expect(page.locator('.prompt')).toHaveText('Is it one of x, y?');
  await onesBox(page).fill('0');
  await expect(page.getByRole('alert')).toContainText('With no No allowed');
});

test('every example opens with a result and its note', async ({ page, open }) => {
  await open();
  const picker = page.getByLabel('Examples');
  const titles = await picker.locator('option:enabled').allTextContents();
  expect(titles.length).toBeGreaterThan(6);
  await picker.focus();
  for (const title of titles) {
    await picker.selectOption(title);
    await expect(
      page.locator('.stage .result[aria-busy=false]:not(.stale) .figures'),
    ).toBeVisible();
    await expect(picker).toHaveValue(title);
    await expect(picker).toBeFocused();
    await expect(page.locator('.examples .note')).toBeVisible();
  }
});

import { expect, headline, onesBox, test } from './support.js';

const sentence = (page) => page.locator('.sentence');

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

import { button, expect, expectCost, headline, onesBox, test } from './support.js';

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

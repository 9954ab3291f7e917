import { button, expect, headline, leaves, onesBox, test } from './support.js';

const NO_CODE = '#v=1&view=lengths&ones=2&lengths=1,4,4,4,4,4,4,4,4';

const sentence = (page) => page.locator('.sentence');
const lengthsBox = (page) => page.getByLabel('Codeword lengths');
const forbidden = (page) => page.locator('.tree .fault');

test('both ways in which the paper’s test disagrees', async ({ page, open }) => {
  await open('#v=1&view=lengths&ones=2&lengths=4,2,3,4,3,3,3');
  await expect(page.getByRole('tabpanel')).toContainText('1/4 + 4/8 + 2/16 < 1');
  await expect(page.getByRole('tabpanel')).not.toContainText('paper');
  await page.getByRole('tab', { name: 'The paper’s test' }).click();
  await expect(page.getByText('The test is right here.')).toBeVisible();
  await lengthsBox(page).fill('1 4 4 4 4 4 4 4 4');
  await expect(headline(page)).toContainText(/No code exists.*Smallest D that works3/);
  await expect(page.getByText('Every row holds, yet no code exists')).toBeVisible();
  await lengthsBox(page).fill('2,2,2');
  await onesBox(page).fill('1');
  await expect(page.getByText('A row fails, yet a code exists')).toBeVisible();
  await expect(headline(page)).toContainText('at most a single 1 in each');
  await lengthsBox(page).fill('2,x');
  await expect(page.getByRole('alert')).toContainText('Entry 2, “x”');
  await open('#v=1&view=lengths&ones=2&lengths=1,4,4,4,4,4,4,4&construction=paper');
  await expect(page.getByText('but the paper’s construction does not find the code')).toBeVisible();
  await button(page, 'the paper').click();
  await expect(page.getByRole('dialog', { name: 'About' })).toBeVisible();
});

test('the forbidden node is drawn only where the ones are to blame', async ({ page, open }) => {
  await open(NO_CODE);
  const verdict = page.locator('.kraft');
  await expect(verdict).toContainText(
    /8\/16 =\s1.*only 7 free nodes.* for 8 .*s9 .* 0111.* 3 ones/,
  );
  await expect(forbidden(page)).toHaveCount(1);
  expect(await leaves(page)).toContain('0111');
  await onesBox(page).fill('3');
  await expect(headline(page)).toContainText('A code exists');
  await expect(forbidden(page)).toHaveCount(0);
  await lengthsBox(page).fill('1,1,2');
  await expect(verdict).toContainText(/>\s1.*whatever D is.*already fill the tree/);
  await expect(forbidden(page)).toHaveCount(0);
});

test('the paper’s construction steps, in Present too, and a link opens it', async ({
  page,
  open,
}) => {
  await open('#v=1&view=lengths');
  await page.getByRole('tab', { name: 'Exact test' }).press('ArrowRight');
  await expect(page).toHaveURL(/construction=paper/);
  await page.reload();
  await expect(sentence(page)).toContainText('longest codewords first. Symbol s1');
  await expect(page.getByRole('tree')).toHaveCount(1);
  await button(page, 'Present').click();
  for (let step = 1; step < 7; step++) await page.keyboard.press('PageDown');
  await expect(sentence(page)).toContainText('s2 takes the leftmost free node on level 2: 11');
  await page.keyboard.press('Escape');
  await lengthsBox(page).fill('1 4 4 4 4 4 4 4 4');
  await expect(sentence(page)).toContainText('longest codewords first');
  await page.getByRole('slider', { name: 'Step' }).fill('7');
  await expect(sentence(page)).toContainText(/takes 1000.*0110 is free.*never goes below 011,/);
  await page.getByRole('slider', { name: 'Step' }).press('End');
  await expect(sentence(page)).toContainText('stuck');
});

test('a projector shows all of it, and a phone the verdict, D and the tree', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(`#v=1&view=lengths&ones=3&lengths=${Array(16).fill(4)}`);
  const lead = page.locator('.lead');
  for (const part of [
    lead,
    onesBox(page),
    lengthsBox(page),
    forbidden(page),
    page.locator('.kraft'),
  ]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
  await page.setViewportSize({ width: 390, height: 664 });
  for (const part of [lead, onesBox(page), page.getByRole('treeitem').nth(2)]) {
    await expect(part).toBeInViewport();
  }
  await lengthsBox(page).fill('1,1');
  await expect(lead).toContainText('A code exists');
  await expect(lead).toBeInViewport();
});

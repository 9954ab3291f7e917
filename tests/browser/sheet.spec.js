// The printed sheet, as a PDF.

import { expect, save, share, test } from './support.js';
import { field, SET } from './tasks.js';

const pagesIn = (pdf) => pdf.toString('latin1').match(/\/Type \/Page\b/g).length;

async function openSheet({ page, open, site }, fragment, variants) {
  await open(SET + fragment);
  await share(page, 'Export');
  await field(page, 'Variants').fill(String(variants));
  await page.goto(site.page(await save(page, 'sheet')));
}

for (const level of [1, 2, 3]) {
  test(`at level ${level}, seven tasks fill three pages`, async ({ page, open, site }) => {
    await openSheet({ page, open, site }, `&level=${level}`, 3);
    await expect(page.getByRole('heading', { level: 1 })).toHaveCount(4);
    await expect(page.getByText(`huffman, level ${level}, seed 2`)).toBeVisible();
    await expect(page.locator('.answer', { hasText: 'Total cost' }).locator('.box')).toHaveCount(9);
    await expect(page.locator('.key li')).toHaveCount(21);
    // A task that outgrew its room would take one more page.
    for (const format of ['A4', 'Letter'])
      expect(pagesIn(await page.pdf({ format }))).toBe(3 * 3 + 1);
    const rooms = await page
      .locator('.working')
      .evaluateAll((all) =>
        all.map((box) => box.offsetHeight / box.closest('article').offsetHeight),
      );
    expect(Math.max(...rooms)).toBeLessThan(1 / 3);
  });
}

test('three tasks share a page, so that none stands alone on one', async ({ page, open, site }) => {
  await openSheet({ page, open, site }, '&tasks=huffman,ones,alphabetic&level=3', 2);
  expect(pagesIn(await page.pdf({ format: 'Letter' }))).toBe(2 + 1);
});

test('short variants share a page, and no two have the same task', async ({ page, open, site }) => {
  await openSheet({ page, open, site }, '&tasks=eggs', 3);
  expect(pagesIn(await page.pdf({ format: 'Letter' }))).toBe(2);
  const buildings = (await page.locator('article').first().textContent()).match(/\d+ floors/g);
  expect(new Set(buildings).size).toBe(3);
});

test('the sheet asks for the L that its key gives', async ({ page, open, site }) => {
  await openSheet({ page, open, site }, '&tasks=lengths&level=2', 1);
  await expect(page.locator('article').first()).toContainText(
    'the smallest L such that the codewords of length L or less cannot all be placed',
  );
  await expect(page.locator('.key li')).toContainText('No code exists, and L = 5');
});

test('the largest table of C(i,j,w) prints on one page, and a larger one is refused', async ({
  page,
  open,
  site,
}) => {
  const weights = Array.from({ length: 12 }, (_, i) => 9000 + i);
  await open(`${SET}&tasks=table&ones=4&weights=${weights}`);
  await expect(page.getByRole('alert')).toContainText('up to 36 rows');
  await open(`${SET}&tasks=table&ones=3&weights=${weights}`);
  await share(page, 'Export');
  await field(page, 'Variants').fill('1');
  await page.goto(site.page(await save(page, 'sheet')));
  expect(pagesIn(await page.pdf({ format: 'Letter' }))).toBe(2);
});

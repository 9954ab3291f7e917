import { button, expect, expectCost, save, test, upload } from './support.js';

test('each export is saved, and the CSV reads back', async ({ page, open }) => {
  await open('#v=1&symbols=%3D1%2B1,%20,%3Cb%3E&weights=5,2,1');
  await expectCost(page, '11');
  await button(page, 'Export').click();
  const files = {};
  for (const format of ['SVG', 'PNG', 'TikZ', 'DOT', 'CSV']) {
    await page.getByRole('radio', { name: format }).check();
    files[format] = await save(page, format);
  }
  expect(files.PNG.subarray(1, 4).toString()).toBe('PNG');
  expect(files.TikZ.toString()).toContain('\\begin{forest}');
  expect(files.DOT.toString()).toContain('digraph');
  const texts = await page.evaluate((svg) => {
    const picture = new DOMParser().parseFromString(svg, 'image/svg+xml');
    return [...picture.querySelectorAll('text')].map((text) => text.textContent);
  }, files.SVG.toString());
  expect(texts).toEqual(expect.arrayContaining(['=1+1', 'space', '<b>']));
  await button(page, 'Close').click();
  await upload(page, 'few-ones.csv', files.CSV);
  await expect(page.getByText('few-ones.csv')).toBeVisible();
  await expectCost(page, '11');
  await expect(page.getByRole('rowheader')).toHaveText(['=1+1', 'space', '<b>']);
});

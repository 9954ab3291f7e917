import {
  button,
  COMB,
  expect,
  expectCost,
  save,
  share,
  tableBox,
  test,
  upload,
} from './support.js';

const choose = (page, name) => page.getByRole('dialog').getByRole('radio', { name }).check();
const previewed = (page) => page.getByLabel('Preview').locator('text');
const nameOfFile = (page, name) =>
  expect(page.getByRole('link', { name: 'Save' })).toHaveAttribute('download', name);

/** The texts of the SVG that is saved, which must be those of the preview. */
async function savedTexts(page) {
  const svg = (await save(page, 'SVG')).toString();
  const texts = await page.evaluate((text) => {
    const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
    return [...picture.querySelectorAll('text')].map(({ textContent }) => textContent);
  }, svg);
  expect(await previewed(page).allTextContents()).toEqual(texts);
  return texts;
}

test('each export is saved, and the CSV reads back', async ({ page, open }) => {
  await open('#v=1&symbols=%3D1%2B1,%20,%3Cb%3E&weights=5,2,1');
  await expectCost(page, '11');
  await share(page, 'Export');
  const files = {};
  for (const format of ['PNG', 'TikZ', 'DOT', 'CSV']) {
    await page.getByRole('radio', { name: format }).check();
    files[format] = await save(page, format);
  }
  expect(files.PNG.subarray(1, 4).toString()).toBe('PNG');
  expect(files.TikZ.toString()).toContain('\\begin{forest}');
  expect(files.DOT.toString()).toContain('digraph');
  await choose(page, 'SVG');
  const texts = await savedTexts(page);
  expect(texts).toEqual(expect.arrayContaining(['=1+1', 'space', '<b>', '×5', '× weight']));
  await button(page, 'Close').click();
  await upload(page, 'few-ones.csv', files.CSV);
  await expect(page.getByText('few-ones.csv')).toBeVisible();
  await expectCost(page, '11');
  await expect(page.getByRole('rowheader')).toHaveText(['=1+1', 'space', '<b>']);
});

test('either tree of a comparison leaves, under a name of its own', async ({ page, open }) => {
  await open(`${COMB}&tab=huffman`);
  await share(page, 'Export');
  await nameOfFile(page, 'a-textbook-table-d1-this-code.svg');
  expect(await savedTexts(page)).toContain('00001');
  await choose(page, 'Huffman');
  await nameOfFile(page, 'a-textbook-table-d1-huffmans-code-with-no-limit.svg');
  const texts = await savedTexts(page);
  expect(texts).toContain('too many ones');
  expect(texts).not.toContain('00001');
});

test('the paper’s side of the counterexample costs 49 in its CSV', async ({ page, open }) => {
  await open();
  await page.getByLabel('Examples').selectOption('The 11-symbol counterexample');
  await share(page, 'Export');
  await choose(page, 'CSV');
  for (const [side, cost] of Object.entries({ Optimal: 48, 'The paper’s shortcut': 49 })) {
    await choose(page, side);
    const rows = (await save(page, 'CSV')).toString().trim().split('\n').slice(1);
    const cells = rows.map((row) => row.split(','));
    expect(cells.reduce((sum, row) => sum + row[1] * row[4], 0)).toBe(cost);
  }
});

for (const tab of ['steps', 'tradeoff']) {
  test(`the code’s CSV leaves from the ${tab} tab too`, async ({ page, open }) => {
    await open(`${COMB}&tab=${tab}`);
    await share(page, 'Export');
    await expect(previewed(page).first()).toBeAttached();
    await choose(page, 'CSV');
    await nameOfFile(page, 'a-textbook-table-d1.csv');
    expect((await save(page, 'CSV')).toString()).toMatch(/^f,5,.*00001",5,1/m);
  });
}

test('a tree leaves folded as it is on the screen', async ({ page, open }) => {
  await open(COMB);
  await page.getByRole('treeitem', { name: 'Branch 0 0 0:' }).press('Enter');
  await share(page, 'Export');
  const texts = await savedTexts(page);
  expect(texts).toEqual(expect.arrayContaining(['3 symbols', '001']));
  expect(texts).not.toContain('0001');
});

test('a step leaves as it stands', async ({ page, open }) => {
  await open(`${COMB}&tab=steps&step=2`);
  await share(page, 'Export');
  await nameOfFile(page, 'a-textbook-table-d1-step-2.svg');
  // The first merge joins 5 and 9, and the second 12 and 13.
  const texts = await savedTexts(page);
  expect(texts).toContain('14');
  expect(texts).not.toContain('25');
  await expect(page.getByRole('radio', { name: 'DOT' })).toHaveCount(0);
});

test('the recurrence’s table leaves as far as it is filled', async ({ page, open }) => {
  const tikzAt = async (step) => {
    await page.goto('about:blank');
    await open(`${COMB}&tab=steps&kind=alphabetic&step=${step}`);
    await share(page, 'Export');
    await choose(page, 'recurrence');
    await choose(page, 'TikZ');
    return (await save(page, 'TikZ')).toString();
  };
  expect(await tikzAt(999)).toContain('128 & 214 & 309 & 409');
  const early = await tikzAt(3);
  expect(early).toContain('\\begin{tabular}');
  expect(early).not.toContain('409');
});

test('each trade-off chart leaves', async ({ page, open }) => {
  await open(`${COMB}&tab=tradeoff`);
  await expect(page.getByLabel('Average ones against average bits')).toBeVisible();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  await share(page, 'Export');
  await choose(page, 'Bits per symbol against D');
  expect(await savedTexts(page)).toEqual(expect.arrayContaining(['Prefix', 'D = 1: 2.340']));
  await choose(page, 'Average ones');
  expect(await savedTexts(page)).toContain('Ones per symbol');
});

test('the PNG is the picture of the SVG, with its red', async ({ page, open }) => {
  await open(COMB);
  await share(page, 'Export');
  const width = await page.getByLabel('Preview').locator('svg').getAttribute('width');
  await choose(page, 'PNG');
  const bytes = [...(await save(page, 'PNG'))];
  const found = await page.evaluate(async (png) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(png)]));
    const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
    pen.drawImage(image, 0, 0);
    const pixels = new Uint32Array(pen.getImageData(0, 0, image.width, image.height).data.buffer);
    return { width: image.width, red: pixels.includes(0xff1a39c0), corner: pixels[0] };
  }, bytes);
  expect(found).toEqual({ width: 3 * width, red: true, corner: 0xffffffff });
});

test('a dimmed result does not leave', async ({ page, open }) => {
  await open(COMB);
  await expectCost(page, '234');
  await tableBox(page).fill('a 1\nb -2');
  await expect(page.locator('.stale').first()).toBeVisible();
  await share(page, 'Export');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('nothing to export');
  await expect(page.getByLabel('Preview')).toHaveCount(0);
});

for (const [width, height] of [
  [1280, 720],
  [390, 664],
]) {
  test(`at ${width}×${height} the preview and Save are in sight`, async ({ page, open }) => {
    await page.setViewportSize({ width, height });
    await open(`${COMB}&tab=huffman`);
    await share(page, 'Export');
    await expect(page.getByLabel('Preview')).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('link', { name: 'Save SVG' })).toBeInViewport({ ratio: 1 });
  });
}

// From the practice view to a link, an embed and a printed sheet.

import { button, expect, save, share, tableBox, test } from './support.js';
import { choose, field, SET, score, solve, standing } from './tasks.js';

const ODD = '</title><img src=x onerror=alert(1)>&"';

test('the link holds the chosen tasks, and neither the sender’s work nor their seed', async ({
  page,
  open,
}) => {
  await open('#view=practice&tasks=huffman&v=1');
  await button(page, 'Show the answer').click();
  await button(page, 'Set tasks for a class').click();
  const link = field(page, 'Link');
  await expect(link).toHaveValue(/#view=practice&tasks=huffman&level=1&v=1$/);
  await page.getByRole('checkbox', { name: 'Eggs' }).check();
  await page.getByRole('radio', { name: 'Level 2' }).check();
  await field(page, 'Title').fill('Week 3');
  await expect(link).toHaveValue(/#view=practice&tasks=huffman,eggs&level=2&heading=Week%203&v=1$/);

  await page.getByLabel('The same variants for everyone').check();
  const address = await link.inputValue();
  await page.getByRole('tab', { name: 'Export' }).click();
  await expect(field(page, 'Title')).toHaveCount(1);
  await expect(page.getByRole('link', { name: 'SCORM package' })).toBeVisible();
  const [, seed] = /&seed=(\d+)&v=1$/.exec(address);
  await page.goto('about:blank');
  await page.goto(address);
  await expect(page.getByRole('heading', { name: 'Week 3' })).toBeVisible();
  await expect(standing(page)).toContainText(`Seed ${seed} `);
  await expect(page.getByLabel('Level').locator('option')).toHaveText(['Level 2', 'Level 3']);
});

test('the table in use becomes a task, and a type that it does not suit is named', async ({
  page,
  open,
}) => {
  await open('#v=1&ones=2');
  await tableBox(page).fill(
    [...'abcdefghijklm'].map((symbol, i) => `${symbol}${symbol} ${i + 1}`).join('\n'),
  );
  await button(page, 'Practice').click();
  await button(page, 'Share').click();
  await page.getByLabel(/On my own table.*13 symbols, D = 2/).check();
  await expect(page.getByRole('alert')).toContainText('C(i,j,w) takes up to 12 symbols');
  await page.getByRole('checkbox', { name: 'Table', exact: true }).uncheck();
  await expect(page.getByRole('alert')).toHaveCount(0);
  const address = await field(page, 'Link').inputValue();
  await page.goto('about:blank');
  await page.goto(address);
  await expect(field(page, 'Codeword for mm')).toBeVisible();
  // A tree to decode with would be the answer to that task.
  await choose(page, 'Decode');
  await expect(button(page, 'a')).toBeVisible();
  await expect(button(page, 'mm')).toHaveCount(0);
});

test('each snippet gives the tasks, and none an answer', async ({ page, open, site }) => {
  await open(`${SET}&tasks=decode`);
  await share(page, 'Embed');
  await expect(page.getByRole('radio', { name: 'Plain table' })).toHaveCount(0);
  const frame = await field(page, 'HTML to paste').inputValue();
  await page.getByRole('radio', { name: 'Element' }).check();
  const element = await field(page, 'HTML to paste').inputValue();
  await page.goto(site.page(`<!doctype html>${frame}${element}`));
  for (const scope of [page.frameLocator('iframe'), page.locator('few-ones')]) {
    await solve(scope, 'decode');
    await expect(score(scope)).toHaveText('1 of 1 solved');
  }
});

test('a sheet’s key answers its tasks, and stands nowhere else', async ({
  page,
  open,
  context,
}) => {
  await open(SET);
  await share(page, 'Export');
  const opened = context.waitForEvent('page');
  await page.getByRole('link', { name: 'Open the sheet to print' }).click();
  const articles = (await opened).locator('article');
  const key = [
    /total cost is 113/,
    /total cost is 77/,
    /total cost is 83/,
    /d.=.1/,
    /34.*44/,
    'c b a c b',
    '5 drops, the first from any of floors 2–5.',
  ];
  await expect(articles.last().locator('ol').first().locator('li')).toHaveText(key);
  const pages = (await articles.allTextContents()).slice(0, 3).join(' ');
  expect(pages).toContain('0001101000011');
  expect(pages).not.toMatch(/cost is 113|= 34|c b a/);
});

test('a lecturer’s symbols and title stay text, on the page and on the sheet', async ({
  page,
  open,
  site,
}) => {
  const odd = encodeURIComponent(ODD);
  for (const tasks of ['ones', 'table,decode']) {
    await open(
      `${SET}&tasks=${tasks}&heading=${odd}&ones=2&symbols=${odd},%3Cb%3E,c&weights=3,2,1`,
    );
    await expect(page.getByRole('heading', { name: ODD })).toBeVisible();
    await expect(page.locator('.attempt')).toContainText(ODD);
    await share(page, 'Export');
    await page.goto(site.page(await save(page, 'sheet')));
    await expect(page).toHaveTitle(ODD);
    await expect(page.locator('table').first()).toContainText(ODD);
    await expect(page.locator('img, b')).toHaveCount(0);
  }
});

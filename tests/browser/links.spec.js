import { weightsOf } from '../weights.js';
import {
  button,
  COMB,
  expect,
  expectComb,
  expectCost,
  headline,
  onesBox,
  save,
  tableBox,
  tableOf,
  test,
  upload,
} from './support.js';

test('a shared link reopens with every odd symbol', async ({ page, open, context }) => {
  const text = '"σ" 9\n"😀" 5\n"," 4\n"#" 3\n"%" 2\n"a b" 1\n"<img src=x>" 1';
  await open('#v=1');
  await tableBox(page).fill(text);
  await expectCost(page, '63');
  await button(page, 'Share').click();
  const other = await context.newPage();
  await other.goto(await page.getByRole('textbox', { name: 'Link' }).inputValue());
  await expectCost(other, '63');
  await expect(other.getByRole('rowheader')).toHaveText([
    'σ',
    '😀',
    ',',
    '#',
    '%',
    'a b',
    '<img src=x>',
  ]);
  await expect(other.locator('img')).toHaveCount(0);
});

test('the address follows the state, and Back and Forward return to it', async ({ page, open }) => {
  await open('#v=1');
  await tableBox(page).fill('x 3\ny 1\nz 1');
  await onesBox(page).fill('1');
  await expect(page).toHaveURL(/#kind=prefix&ones=1&symbols=x,y,z&weights=3,1,1&v=1$/);
  await page.getByLabel('Examples').selectOption('English letters');
  await expectCost(page, '4,165');
  await button(page, 'Search game').click();
  await expect(headline(page)).toContainText('14 questions');
  await page.goBack();
  await expectCost(page, '4,165');
  await page.goBack();
  await expect(tableBox(page)).toHaveValue('x 3\ny 1\nz 1');
  await page.goForward();
  await expectCost(page, '4,165');
});

test('a typed table outlasts other inputs, views and examples, and stays out of their links', async ({
  page,
  open,
}) => {
  const typed = 'x 1\ny 2\nz 9';
  await open('#v=1');
  await tableBox(page).fill(typed);
  await page.getByRole('radio', { name: 'Text' }).check();
  await button(page, 'Check lengths').click();
  await page.getByLabel('Examples').selectOption('Eggs and floors');
  await expect(page).toHaveURL(/#view=game&wording=eggs&ones=2&floors=100&v=1$/);
  await page.goBack();
  await button(page, 'Build a code').click();
  await page.getByRole('radio', { name: 'Table' }).check();
  await expect(tableBox(page)).toHaveValue(typed);
  await page.getByRole('radio', { name: 'Text' }).check();
  await page.reload();
  await page.goBack();
  await expect(tableBox(page)).toHaveValue(typed);
});

test('a damaged link shows no example, and a mended one opens', async ({ page, open }) => {
  await open('#kind=prefix&ones=1&weights=45,13');
  await expect(page.getByRole('alert')).toContainText('cut short');
  await expect(page.getByRole('tree')).toHaveCount(0);
  await open('#v=2&weights=1,2');
  await expect(page.getByRole('alert')).toContainText('later version');
  await open(COMB);
  await expectComb(page);
});

test('state too long for a link is saved as a file, which opens again', async ({ page, open }) => {
  await open('#v=1&ones=4');
  await upload(page, 'big.txt', tableOf(weightsOf('uniform', 30_000)));
  await expect(headline(page)).toContainText('30,000 symbols');
  const figures = await headline(page).textContent();
  await button(page, 'Share').click();
  const saved = await save(page, 'JSON');
  await open('#v=1&ones=2');
  await page.reload();
  await upload(page, 'few-ones.json', saved);
  await expect(headline(page)).toHaveText(figures);
  await expect(onesBox(page)).toHaveValue('4');
  await upload(page, 'cut.json', saved.subarray(0, 5000));
  await expect(page.getByRole('alert')).toContainText('cut short or damaged');
});

test('on paper there is the result, and no controls', async ({ page, open }) => {
  await open(COMB);
  await page.emulateMedia({ media: 'print' });
  await expectComb(page);
  await expect(page.getByRole('table')).toBeVisible();
  await expect(tableBox(page)).toBeHidden();
  await expect(button(page, 'Share')).toBeHidden();
});

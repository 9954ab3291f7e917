import { readFileSync } from 'node:fs';
import { xlsx } from '../web/input/makeWorkbook.js';
import {
  button,
  expect,
  expectAccessible,
  expectCost,
  settled,
  tableBox,
  test,
  upload,
} from './support.js';

const linkTo = (table) => `#ones=none&table=${encodeURIComponent(table)}&v=1`;
const workbook = readFileSync(new URL('../web/input/workbooks/counts.ods', import.meta.url));

async function preview(page) {
  await button(page, 'Preview the table…').click();
  return page.getByRole('dialog');
}

const drop = (page, name, text) =>
  page.locator('.app').evaluate(
    (app, file) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([file.text], file.name));
      app.dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    { name, text },
  );

test('the preview shows and changes what is taken, and the link keeps it', async ({
  page,
  open,
}) => {
  await open(linkTo('Week 3\n\nletter;count;other\na;5;1\nb;3;2\nc;2;8\nd;1;9'));
  await expectCost(page, '20');
  const dialog = await preview(page);
  await expect(dialog.getByRole('rowheader', { name: 'skipped' })).toHaveCount(2);
  await dialog.getByLabel('Column of weights').selectOption('3');
  await dialog.getByLabel('Last line').fill('6');
  await expect(dialog.locator('td.taken')).toHaveText(['a', '1', 'b', '2', 'c', '8']);
  await expectAccessible(page);
  await button(dialog, 'Close').click();
  await expect(page).toHaveURL(/reading=weights-3\.to-6/);
  await page.reload();
  await expectCost(page, '14');
  await button(page, 'Reset to automatic').click();
  await expectCost(page, '20');
});

test('another reading is one click away', async ({ page, open }) => {
  await open(linkTo('3\n2\n1\n1'));
  await expectCost(page, '13');
  await button(page, 'line 1 as the number of weights').click();
  await expectCost(page, '6');
});

test('a workbook’s sheet is chosen, and the typed table keeps its own reading', async ({
  page,
  open,
}) => {
  await open(`${linkTo('a,4,7\nb,9,2')}&reading=column-3`);
  await upload(page, 'counts.ods', workbook);
  await expectCost(page, '220');
  const dialog = await preview(page);
  await dialog.getByLabel('Sheet').selectOption({ label: 'Level' });
  await button(dialog, 'Close').click();
  await expectCost(page, '46');
  await page.getByRole('radio', { name: 'Table' }).check();
  await expectCost(page, '9');
});

test('hidden rows can be left out, and taken back in the preview', async ({ page, open }) => {
  await open('#ones=none&v=1');
  await upload(
    page,
    'filtered.xlsx',
    xlsx(
      [
        ['a', 5],
        ['b', 2],
        ['c', 1],
      ],
      { hidden: [2] },
    ),
  );
  await expectCost(page, '11');
  await button(page, 'only the visible rows').click();
  await expectCost(page, '6');
  const dialog = await preview(page);
  await dialog.getByLabel('Hidden rows').selectOption('kept');
  await expect(dialog.locator('td.taken')).toHaveText(['a', '5', 'b', '2', 'c', '1']);
});

test('a square of counts is read as pairs in one click', async ({ page, open }) => {
  await open(linkTo(',a,b\na,2,9\nb,7,4'));
  await page.getByRole('button', { name: 'the weight of a pair' }).click();
  await expectCost(page, '41');
  await expect(page).toHaveURL(/reading=layout-pairs/);
});

test('a text’s encoding is named, and can be chosen', async ({ page, open }) => {
  await open('#v=1');
  await upload(
    page,
    'word.txt',
    [0xea, 0xee, 0xe4, 0xee, 0xe2, 0xee, 0xe5, 0x20, 0xf1, 0xeb, 0xee, 0xe2, 0xee],
  );
  await expect(page.getByText('Read the file as Windows-1251')).toBeVisible();
  await expect(page.getByRole('tree').getByText('к')).toBeVisible();
  await page.getByLabel('Encoding').selectOption('windows-1252');
  await expect(page.getByRole('tree').getByText('ê')).toBeVisible();
});

test('codewords open under “Your code”, with the weights that were there', async ({
  page,
  open,
}) => {
  await open('#ones=none&symbols=a,b,c&weights=5,2,1&v=1');
  await expectCost(page, '11');
  await tableBox(page).fill('c: 0\nb: 10\na: 11');
  await button(page, 'Open under “Your code”, with the previous weights').click();
  await expect(page).toHaveURL(/tab=yours.*code=11,10,0.*weights=5,2,1/);
});

test('a file dropped on Check lengths holds lengths', async ({ page, open }) => {
  await open('#view=lengths&v=1');
  await drop(page, 'lengths.csv', 'symbol,length\na,1\nb,0\nc,1');
  await expect(page.getByLabel('Codeword lengths')).toHaveValue('1, 0, 1');
  await expect(page.getByText('Skipped the header')).toBeVisible();
});

/** Holds back the request to open slow.json. `finishSlow` sends it, and waits until it is over. */
function holdSlowFile() {
  const { postMessage, terminate } = Worker.prototype;
  Worker.prototype.postMessage = function (message) {
    if (message.input?.file?.name !== 'slow.json') return postMessage.call(this, message);
    const over = new Promise((resolve) => {
      this.addEventListener('message', resolve);
      this.terminate = () => resolve(terminate.call(this));
    });
    window.finishSlow = async () => {
      postMessage.call(this, message);
      await over;
      await new Promise(requestAnimationFrame);
    };
  };
}

test('of two files opened quickly, the later one wins even if it is ready first', async ({
  page,
  open,
}) => {
  await page.addInitScript(holdSlowFile);
  await open('#ones=none&v=1');
  await settled(page);
  await drop(page, 'slow.json', '{"format": "few-ones", "v": 1, "weights": [1, 1]}');
  await page.waitForFunction(() => 'finishSlow' in window);
  await drop(page, 'quick.txt', 'a 5\nb 2\nc 1');
  await expectCost(page, '11');
  await page.evaluate(() => window.finishSlow());
  await settled(page);
  await expect(page.getByText('quick.txt')).toBeVisible();
  await expectCost(page, '11');
});

test('a reload says that it lost a file too large for the address', async ({ page, open }) => {
  await open('#ones=none&v=1');
  await upload(page, 'long.csv', Array.from({ length: 60_000 }, (_, i) => `w${i},2`).join('\n'));
  await expect(page.getByText('60,000 symbols.')).toBeVisible();
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('Open your file again');
});

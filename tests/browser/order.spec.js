import {
  button,
  expect,
  expectAccessible,
  expectCost,
  save,
  share,
  test,
  withScript,
} from './support.js';

const LIST = 'symbols=the,of,to,and&weights=9,4,2,1';
const orderBox = (page) => page.getByLabel('Order of the symbols');

test('a frequency list is put in dictionary order in one click', async ({ page, open }) => {
  await open(`#ones=none&${LIST}&v=1`);
  await expectCost(page, '26');
  await expect(orderBox(page)).toBeHidden();
  await page.getByRole('radio', { name: 'Alphabetic' }).check();
  await expect(button(page, 'Use dictionary order')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Use dictionary order').press('Enter');
  await expectCost(page, '32');
  await expect(orderBox(page)).toBeFocused();
  await expect(page).toHaveURL(new RegExp(`order=symbols.*${LIST}`));
  await page.reload();
  await expectCost(page, '32');
  await share(page, 'Export');
  await page.getByRole('radio', { name: 'JSON' }).check();
  expect(JSON.parse(await save(page, 'JSON'))).toMatchObject({
    order: 'symbols',
    symbols: ['the', 'of', 'to', 'and'],
    codewords: ['10', '01', '11', '00'],
  });
});

test('a link that sets the order shows the choice for a prefix code too', async ({
  page,
  open,
}) => {
  await open(`#order=weights&${LIST}&v=1`);
  await expect(orderBox(page)).toHaveValue('weights');
});

test('the element takes the order as an attribute', async ({ page, site }) => {
  const element =
    '<few-ones kind="alphabetic" ones="none" order="symbols" symbols="the,of,to,and" weights="9,4,2,1"></few-ones>';
  await page.goto(withScript(site, element));
  await expectCost(page, '32');
  await page.locator('few-ones').evaluate((host) => Object.assign(host, { order: 'given' }) && 0);
  await expectCost(page, '26');
});

/** The solver refuses a long frequency list only after many seconds, so this does it for a short one. */
function refuseFrequencyLists() {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message) {
    const refused = message.task === 'build' && message.input.table.symbols.text.startsWith('the');
    if (!refused) return postMessage.call(this, message);
    const data = { failure: { code: 'too-large', message: 'This needs too much memory.' } };
    this.dispatchEvent(new MessageEvent('message', { data }));
  };
}

test('a refusal of a frequency list holds the suggestion', async ({ page, open }) => {
  await page.addInitScript(refuseFrequencyLists);
  await open(`#kind=alphabetic&ones=none&${LIST}&v=1`);
  await expect(page.getByRole('alert')).toContainText('too much memory');
  await expect(button(page, 'Use dictionary order')).toHaveCount(1);
  await button(page.getByRole('alert'), 'Use dictionary order').click();
  await expectCost(page, '32');
  await expect(button(page, 'Use dictionary order')).toHaveCount(0);
});

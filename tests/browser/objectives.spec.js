import { weightsOf } from '../weights.js';
import {
  button,
  expect,
  expectAccessible,
  expectCost,
  headline,
  settled,
  test,
} from './support.js';

const WIND = '#v=1&symbols=N,NE,E,SE,S,SW,W,NW&weights=12,9,10,11,14,16,15,13';
const goal = (page) => page.getByLabel('what to minimise');
const frontier = (page) => page.getByRole('region', { name: 'Bits against ones' });

test('one control chooses what to minimise, and the link follows it', async ({ page, open }) => {
  await open(WIND);
  await expect(headline(page)).toContainText('not minimised');
  await page.getByText('More options').click();
  await goal(page).selectOption('Length, then ones');
  await expect(headline(page)).toContainText(/fewest ones.*1\.290/);
  await goal(page).selectOption('Sending cost');
  await page.getByLabel('A 1 costs').fill('4');
  await expectCost(page, '650');
  await expect(page).toHaveURL(/minimize=outcome-cost&cost1=4/);
  await expectAccessible(page);
});

test('a corner opens its code, by a click or by the list, and Back returns', async ({
  page,
  open,
}) => {
  await open(`${WIND}&tab=tradeoff`);
  await expect(frontier(page)).toContainText('Each of the 8 corners');
  await frontier(page).locator('.point').nth(2).click();
  await expect(headline(page)).toContainText(/3\.150.*1\.150/);
  await expect(page.getByRole('tree')).toBeVisible();
  await page.goBack();
  await page.getByRole('combobox', { name: 'Corner' }).selectOption('4.200 bits, 0.840 ones');
  await button(page, 'Open its code').press('Enter');
  await expect(headline(page)).toContainText(/4\.200.*0\.840/);
  await expect(page.locator('#stage')).toBeFocused();
});

test('corners appear while the search runs, and stay when it is cancelled', async ({
  page,
  open,
}) => {
  await open(
    `#v=1&kind=alphabetic&ones=none&tab=tradeoff&weights=${weightsOf('uniform', 1500).join()}`,
  );
  await button(page, 'Find the best compromises').click();
  await expect(frontier(page)).toContainText(/Found so far: ([3-9]|\d\d+) codes/);
  await button(frontier(page), 'Cancel').click();
  await expect(frontier(page)).toContainText('The search did not finish');
  await expect(frontier(page).locator('.point').first()).toBeVisible();
});

test('the paper’s shortcut is drawn only on request', async ({ page, open }) => {
  await open(`${WIND}&tab=tradeoff`);
  await expect(page.getByRole('rowheader')).toHaveText(['Prefix', 'Alphabetic']);
  await page.getByLabel('Show the paper’s shortcut').check();
  await expect(page.getByRole('rowheader').last()).toHaveText('Paper’s shortcut');
});

for (const tab of ['steps', 'huffman', 'paper']) {
  test(`${tab} says that it is about length, and offers to switch`, async ({ page, open }) => {
    await open(`${WIND}&minimize=outcome-cost&cost1=4&tab=${tab}`);
    await expect(page.getByRole('tabpanel')).toContainText('about length only');
    await settled(page);
    await expectAccessible(page);
    await button(page, 'Minimise only the length').click();
    await expectCost(page, '303');
    await expect(page.getByRole('tabpanel')).not.toContainText('about length only');
  });
}

test('the proof is offered once the goal is the length', async ({ page, open }) => {
  await open(`${WIND}&minimize=length-then-ones`);
  await button(page, 'proven optimal').click();
  await expect(page.getByRole('dialog')).toContainText('about length only');
  await button(page, 'Minimise only the length').click();
  await expect(page.getByRole('link', { name: 'Save Python script' })).toBeVisible();
});

test('in Present, Your code hides the best figure until it is revealed', async ({ page, open }) => {
  await open(`${WIND}&tab=yours`);
  await expect(headline(page)).toContainText('3.030');
  await button(page, 'Present').click();
  await expect(headline(page)).toContainText('Find the best prefix code');
  await expect(headline(page)).not.toContainText(/3\.0|303/);
  await button(page, 'Show the best tree').click();
  await expect(headline(page)).toContainText('3.030');
});

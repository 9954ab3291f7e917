import { button, expect, expectCost, headline, onesBox, test } from './support.js';

const status = (page) => page.locator('.eggs [role=status]');
const floorBox = (page) => page.getByRole('textbox', { name: 'Floor', exact: true });

async function drop(page, floor) {
  await floorBox(page).fill(String(floor));
  await floorBox(page).press('Enter');
  await expect(status(page)).toContainText(`From floor ${floor} the egg`);
}

test('a secret is found within the Nos', async ({ page, open }) => {
  await open('#v=1&view=game&n=101&ones=2');
  await expect(headline(page)).toContainText(/14 questions.*Each “No” is a 1/);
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
  await expect(play).toContainText(/Your number is 16\.4 questions so far, 0 “No” answers left/);
  await expect(page.getByLabel('Examples')).toHaveValue('Guess a number');
  await expect(page.locator('.stage')).not.toContainText('egg');
  await button(page, 'Play it with eggs').click();
  await expect(play).toContainText('The lowest floor that breaks an egg is 16');
  await expect(page.getByLabel('Floors', { exact: true })).toHaveValue('100');
  await open('#v=1&view=game&n=1e15&ones=6');
  await expect(headline(page)).toContainText('949 questions');
});

test('comparisons and membership, with weights', async ({ page, open }) => {
  await open('#v=1&view=game&game=comparison&ones=1&symbols=x,y,z&weights=1,2,9');
  await expectCost(page, '23');
  await expect(page.locator('.prompt')).toHaveText('Is it greater than x?');
  await button(page, 'No').click();
  await expect(page.locator('.prompt')).toHaveText('It is x.');
  await page.getByRole('radio', { name: 'One of these?' }).check();
  await expectCost(page, '15');
  await expect(page.locator('.prompt')).toHaveText('Is it one of x, y?');
  await onesBox(page).fill('0');
  await expect(page.getByRole('alert')).toContainText('Raise the limit to 1');
});

test('a long question in the tree lists fewer names, and cuts none', async ({ page, open }) => {
  await open('#v=1&view=game&game=membership&weights=2,3,4,6,7,9,10,11,11,10,9,7,5,3,2,1');
  await expect(page.locator('.tree .question').first()).toHaveText(/^(s\d+, ){2}s\d+ \+9\?$/);
  await expect(page.getByRole('tree')).not.toContainText('…');
});

test('dropping the eggs by the best plan wins in 14 drops', async ({ page, open }) => {
  await open('#v=1&view=game&n=101');
  await button(page, 'Play it with eggs').click();
  await page.getByRole('tab', { name: 'Drop the eggs yourself' }).click();
  await expect(status(page)).toContainText('You can do it in 14 drops');
  let [safe, broken] = [0, false];
  for (let left = 14; left > 0; left--) {
    const floor = Math.min(100, safe + (broken ? 1 : left));
    await drop(page, floor);
    if ((await status(page).textContent()).includes(`${floor} the egg breaks`)) broken = true;
    else safe = floor;
  }
  await expect(status(page)).toContainText(/14 drops so far.*You win/);
  await expect(button(page, 'Drop')).toHaveAttribute('aria-disabled', 'true');
});

test('a bad drop is named, and the drops outlast a reload and the other tab', async ({
  page,
  open,
}) => {
  await open('#v=1&view=game&side=drop');
  await drop(page, 50);
  await expect(status(page)).toContainText('drop 1 had to be from one of the floors 9–14');
  await floorBox(page).fill('101');
  await button(page, 'Drop').click();
  await expect(page.getByRole('alert')).toHaveText('Choose a floor from 1 to 100.');
  await drop(page, 25);
  await expect(status(page)).toContainText('You lose');
  await expect(page).toHaveURL(/drops=50,25/);
  await page.reload();
  await page.getByRole('tab', { name: 'The best strategy' }).click();
  await page.getByRole('tab', { name: 'Drop the eggs yourself' }).click();
  await button(page, 'Undo').click();
  await expect(status(page)).toContainText('1 drop so far, 1 egg left');
  await onesBox(page).fill('3');
  await expect(status(page)).toContainText('0 drops so far, 3 eggs left. You can do it in 9');

  await open('#v=1&view=game&side=drop&drops=abc');
  await expect(page.getByRole('alert')).toContainText('Drop 1 is not from a floor');
  await button(page, 'Restart').click();
  await expect(status(page)).toContainText('Floors 1–100 are still unknown');
});

test('the question and its place in the tree stay on screen together', async ({ page, open }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open('#v=1&view=game&floors=100');
  await button(page, 'Present').click();
  for (let turn = 1; turn <= 10; turn++) {
    await button(page, 'Yes, it survives').press('Enter');
    await expect(page.locator('.play')).toContainText(new RegExp(`\\D${turn} drops? so far`));
  }
  await expect(page.locator('.prompt')).toContainText('floor 97');
  await expect(page.locator('.tree text', { hasText: '> 97?' })).toBeInViewport({ ratio: 0.99 });
  await expect(button(page, 'No, it breaks')).toBeInViewport({ ratio: 0.99 });
});

test('a phone’s first screen has the headline, D, the move and the picture', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  for (const [keys, move] of [
    ['floors=100', 'No, it breaks'],
    ['side=drop', 'Drop'],
    ['game=membership', 'No'],
  ]) {
    await page.goto('about:blank');
    await open(`#v=1&view=game&${keys}`);
    for (const part of [page.locator('.lead'), onesBox(page), button(page, move)]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
    await expect(page.locator('.shown svg')).toBeInViewport({ ratio: 0.15 });
  }
});

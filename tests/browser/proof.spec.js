import { spawnSync } from 'node:child_process';
import { button, COMB, expect, leaves, save, test } from './support.js';

const dialog = (page) => page.getByRole('dialog', { name: 'Proof' });

/** Saves the script from the badge and runs it. */
async function prove(page, badge = 'proven optimal') {
  await button(page, badge).click();
  const input = String(await save(page, 'Python script'));
  const { status, stdout } = spawnSync('python3', ['-I', '-'], { input, encoding: 'utf8' });
  expect(status).toBe(0);
  return { stdout, certificate: JSON.parse(/^CERTIFICATE = r'{3}(.*)'{3}$/ms.exec(input)[1]) };
}

test('the badge leads to a script that proves the code on the page', async ({ page, open }) => {
  await open(COMB);
  const { stdout, certificate } = await prove(page);
  expect(stdout).toContain('this prefix code for 6 symbols costs 234');
  expect(certificate).toMatchObject({ maxOnes: 1, symbols: [...'abcdef'] });
  await page.keyboard.press('Escape');
  await expect(button(page, 'proven optimal')).toBeFocused();
  expect(certificate.codewords.toSorted()).toEqual(await leaves(page));
});

test('a proof for rounded weights says so', async ({ page, open }) => {
  await open('#weights=1,1e-300,2,3&ones=1&v=1');
  const { stdout } = await prove(page, 'proven optimal for the rounded weights');
  expect(stdout).toContain('The weights were rounded');
  await expect(dialog(page)).toContainText('The proof is for the rounded weights');
});

test('a strategy is proven as the code that it is', async ({ page, open }) => {
  await open('#view=game&game=comparison&ones=1&symbols=a,b,c,d&weights=8,4,2,1&v=1');
  const { certificate } = await prove(page);
  expect(certificate).toMatchObject({ symbols: [...'dcba'], weights: [1, 2, 4, 8], cost: 25 });
  await expect(page.locator('.lead')).toContainText((25 / 15).toFixed(3));
});

test('where no proof is offered, the page says why', async ({ page, open }) => {
  await open('#weights=1,2,3,4&ones=2&cost0=2&cost1=1&budget=4&v=1');
  await button(page, 'proven optimal').click();
  await expect(dialog(page).getByRole('alert')).toContainText('a 0 costs more than a 1');
  await expect(dialog(page).getByRole('link')).toHaveCount(0);
});

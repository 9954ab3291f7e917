// The one dialog for links, embedding and exports.

import { button, expect, settled, share, test } from './support.js';
import { field } from './tasks.js';

test('a scene of the lesson has a link and an embed', async ({ page, open, site }) => {
  await open('#view=learn&scene=3&v=1');
  const title = await page.getByRole('heading', { level: 2 }).first().textContent();
  await share(page, 'Link');
  await expect(field(page, 'Link')).toHaveValue(`${site.app}#view=learn&scene=3&v=1`);
  await page.getByRole('tab', { name: 'Embed' }).click();
  await page.goto(site.page(await field(page, 'HTML to paste').inputValue()));
  await expect(page.frameLocator('iframe').getByRole('heading', { name: title })).toBeVisible();
});

test('a scene without a picture is exported as JSON', async ({ page, open }) => {
  await open('#view=learn&scene=9&v=1');
  await share(page, 'Export');
  await expect(page.getByRole('link', { name: 'Save JSON' })).toBeVisible();
});

test('the link uses the address at which the app was put online', async ({ page, open }) => {
  await open('#ones=1&v=1');
  await settled(page);
  await share(page, 'Link');
  await button(page, 'Put the app online').click();
  await expect(page.getByRole('tab', { name: 'Embed' })).toBeFocused();
  await page.getByLabel('Address of the app').fill('example.edu/codes');
  await page.getByRole('tab', { name: 'Link' }).click();
  await expect(field(page, 'Link')).toHaveValue(/^https:\/\/example\.edu\/codes\/#.*ones=1/);
  await expect(button(page, 'Put the app online')).toHaveCount(0);
});

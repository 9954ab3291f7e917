import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import axe from 'axe-core';
import { serve } from './server.js';

export { expect };

/** Every test also fails on an uncaught error, or on a request to any server but its own. */
export const test = base.extend({
  host: async ({ context }, use) => {
    const servers = [];
    const faults = [];
    context.on('weberror', (error) => faults.push(error.error().message));
    await context.route(/^https?:/, (route) => {
      const url = route.request().url();
      if (servers.some(({ origin }) => url.startsWith(`${origin}/`))) return route.continue();
      faults.push(url);
      return route.abort();
    });
    await use(async (headers) => {
      const server = await serve(headers);
      servers.push(server);
      return server;
    });
    for (const server of servers) server.close();
    expect(faults).toEqual([]);
  },
  site: async ({ host }, use) => use(await host()),
  /** Opens the app at a fragment. */
  open: async ({ page, site }, use) => use((fragment = '') => page.goto(site.app + fragment)),
});

export const tableBox = (scope) => scope.getByRole('textbox', { name: 'Symbols and weights' });
export const onesBox = (scope) => scope.getByRole('textbox', { name: 'D', exact: true });
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const headline = (scope) => scope.locator('.figures').first();

export async function expectCost(scope, cost) {
  await expect(scope.locator('.top > .result:not(.stale)[aria-busy=false] dd').last()).toHaveText(
    cost,
  );
  await expect(headline(scope)).toContainText('proven optimal');
}

/** The codewords at the leaves of the first tree, as a screen reader has them. */
export async function leaves(scope) {
  const labels = await scope
    .getByRole('tree')
    .first()
    .locator('.leaf > [role=treeitem]')
    .evaluateAll((all) => all.map((leaf) => leaf.ariaLabel));
  return labels.map((label) => /: ([01 ]+),[^:]*$/.exec(label)[1].replaceAll(' ', ''));
}

/** The textbook table with one 1 in a codeword, which every embedding test shows. */
export const COMB = '#v=1&ones=1&symbols=a,b,c,d,e,f&weights=45,13,12,16,9,5';

export async function expectComb(scope) {
  await expectCost(scope, '234');
  expect(await leaves(scope)).toEqual(['00000', '00001', '0001', '001', '01', '1']);
}

export async function upload(page, name, content) {
  await page.getByRole('radio', { name: 'File' }).check();
  const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
  await page.getByLabel('Choose a file').setInputFiles(file);
}

/** Saves from the dialog that is open, and gives the file's bytes. */
export async function save(page, format) {
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: `Save ${format}` }).click();
  return readFile(await (await download).path());
}

/** Waits until a result is on the stage, and nothing more is being worked out. */
export async function settled(scope) {
  await expect(scope.locator('.lead, .unopened, .practice').first()).toBeVisible();
  await expect(scope.locator('[aria-busy=true]')).toHaveCount(0);
}

/** A host page in which the element's script runs after the body is read. */
export const withScript = (site, body) =>
  site.page(
    `<!doctype html><meta charset="utf-8"><body>${body}<script src="${site.app}few-ones.js"></script>`,
  );

export const tableOf = (weights) =>
  Array.from(weights, (weight, i) => `w${i} ${weight}`).join('\n');

/** No axe finding, and no sideways scrolling. */
export async function expectAccessible(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    axe.run({ rules: { 'target-size': { enabled: true } } }),
  );
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html, nodes[0].failureSummary])).toEqual(
    [],
  );
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
}

/** Opens the Share dialog at one of its tabs: Link, Embed or Export. */
export async function share(scope, tab) {
  await button(scope, 'Share').click();
  await scope.getByRole('tab', { name: tab }).click();
}

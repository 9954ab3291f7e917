import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { createServer } from 'vite';
import { root } from '../../wasm/toolchain/shell.mjs';
import { COMB, expectComb } from './support.js';

test('the dev server solves in a worker, and swaps in a saved view', async ({ page }) => {
  // The edit is made as the file is served, so that the checkout stays as it is.
  const header = join(root, 'web/views/Header.tsx');
  let title = 'Few Ones';
  const edit = {
    name: 'edit',
    enforce: 'pre',
    transform: (code, path) => (path === header ? code.replaceAll('Few Ones', title) : undefined),
  };
  const server = await createServer({
    configFile: join(root, 'web/vite.config.mjs'),
    logLevel: 'error',
    plugins: [edit],
    server: { port: 0 },
  });
  try {
    await server.listen();
    await page.goto(server.resolvedUrls.local[0] + COMB);
    await expectComb(page);
    expect(page.workers()).not.toHaveLength(0);

    await page.evaluate(() => Object.assign(window, { notReloaded: true }));
    title = 'Edited';
    server.watcher.emit('change', header);
    await expect(page.getByRole('heading', { level: 1 })).toContainText('Edited');
    await expectComb(page);
    expect(await page.evaluate(() => window.notReloaded)).toBe(true);
  } finally {
    await server.close();
  }
});

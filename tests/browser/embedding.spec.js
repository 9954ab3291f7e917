import { readFileSync } from 'node:fs';
import {
  button,
  COMB,
  expect,
  expectComb,
  expectCost,
  onesBox,
  share,
  tableBox,
  test,
} from './support.js';

const STRICT = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const fileAt = (path) => new URL(`../../${path}`, import.meta.url);
const frameOf = (src, more = '') =>
  `<iframe src="${src}" width="700" height="300" ${more}></iframe>`;

for (const path of ['dist/few-ones.html', 'dist/site/index.html']) {
  test(`${path} works from file://, in a worker`, async ({ page, host: _watch }) => {
    await page.goto(fileAt(path) + COMB);
    await expectComb(page);
    expect(page.workers()).not.toEqual([]);
  });
}

test('under a sub-path, on a host that serves .wasm as text, two files are all it needs', async ({
  page,
  open,
  site,
}) => {
  const requested = new Set();
  page.on('request', (request) => requested.add(request.url().replace(/#.*/, '')));
  await open(COMB);
  await expectComb(page);
  expect([...requested].filter((url) => !url.endsWith('/icon.svg'))).toEqual([
    site.app,
    `${site.app}few-ones.js`,
  ]);
});

test('under a strict CSP nothing is refused', async ({ page, host }) => {
  const site = await host({ 'content-security-policy': STRICT });
  const refused = [];
  page.on(
    'console',
    (message) => /Content.Security.Policy/.test(message.text()) && refused.push(message.text()),
  );
  await page.goto(site.app + COMB);
  await expectComb(page);
  expect(page.workers()).not.toEqual([]);
  await share(page, 'Export');
  await page.getByRole('radio', { name: 'PNG' }).check();
  await expect(page.getByRole('link', { name: 'Save PNG' })).toBeVisible();
  await button(page, 'Close').click();
  await share(page, 'Embed');
  await expectComb(page.locator('few-ones'));
  expect(refused).toEqual([]);
});

test('where workers are refused, it solves on the main thread', async ({ page, host }) => {
  const site = await host({ 'content-security-policy': `${STRICT}; worker-src 'none'` });
  await page.goto(site.app + COMB);
  await expectComb(page);
  await onesBox(page).fill('2');
  await expectCost(page, '224');
});

test('in a sandbox it works, and text that it may not copy is selected', async ({ page, site }) => {
  await page.goto(site.page(frameOf(site.app + COMB, 'sandbox="allow-scripts"')));
  const frame = page.frameLocator('iframe');
  await expectComb(frame);
  await onesBox(frame).fill('2');
  await expectCost(frame, '224');
  await button(frame, 'Share').click();
  await button(frame, 'Copy').click();
  await expect(frame.getByText('The text is selected')).toBeVisible();
  const selected = await frame
    .getByRole('textbox', { name: 'Link' })
    .evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd));
  expect(selected).toMatch(/^http.*ones=2.*v=1$/);
});

const RESIZERS = {
  Canvas: `if (data.subject === 'lti.frameResize') frame.style.height = data.height + 'px';`,
  H5P: `if (data.context !== 'h5p') return;
    if (data.action === 'hello') source.postMessage({ context: 'h5p', action: 'hello' }, origin);
    if (data.action === 'resize') frame.style.height = data.scrollHeight + 'px';`,
};

for (const [name, resizer] of Object.entries(RESIZERS)) {
  test(`a frame from a second origin grows and shrinks in ${name}’s way`, async ({
    page,
    site,
    host,
  }) => {
    const script = `<script>const frame = document.querySelector('iframe'); onmessage = ({ data, source, origin }) => { ${resizer} }</script>`;
    await page.goto((await host()).page(frameOf(`${site.app + COMB}&embed=1`) + script));
    const frame = page.frameLocator('iframe');
    const fitted = async () => {
      const content = await frame
        .locator('.app')
        .evaluate((app) => Math.ceil(app.getBoundingClientRect().height));
      await expect(page.locator('iframe')).toHaveCSS('height', `${content}px`);
      return content;
    };
    await expectComb(frame);
    const closed = await fitted();
    await frame.getByText('Change the input').click();
    expect(await fitted()).toBeGreaterThan(closed);
    await frame.getByText('Change the input').click();
    expect(await fitted()).toBe(closed);
  });
}

test('a sandboxed frame is resized with no handshake, which H5P could not answer', async ({
  page,
  site,
}) => {
  const script = `<script>const frame = document.querySelector('iframe'); onmessage = ({ data, source, origin }) => { ${RESIZERS.H5P} }</script>`;
  await page.goto(
    site.page(frameOf(`${site.app + COMB}&embed=1`, 'sandbox="allow-scripts"') + script),
  );
  const frame = page.frameLocator('iframe');
  await expectComb(frame);
  const spare = (app) => innerHeight - Math.ceil(app.getBoundingClientRect().height);
  await expect.poll(() => frame.locator('.app').evaluate(spare)).toBe(0);
});

test('ten elements keep to themselves on a page with clashing CSS', async ({
  page,
  site,
  host,
}) => {
  const clash =
    '* { color: lime !important; font: 40px cursive; text-transform: uppercase; letter-spacing: 9px } svg, button, .app { display: none !important }';
  const elements = Array.from(
    { length: 10 },
    (_, i) => `<few-ones ones="1" weights="${i + 2},1,1"></few-ones>`,
  );
  // No charset, and the script comes from another origin, twice.
  const script = `<script src="${site.app}few-ones.js"></script>`;
  const address = (await host()).page(
    `<style>${clash}</style><p class="note">Host</p>${script}${elements.join('')}${script}`,
  );
  await page.goto(`${address}#section-2`);
  const all = page.locator('few-ones');
  for (let i = 0; i < 10; i++) await expectCost(all.nth(i), String(i + 6));
  await expect(all.first().locator('.lead')).toHaveCSS('color', 'rgb(33, 31, 27)');
  await expect(all.first().locator('.lead')).toHaveCSS('text-transform', 'none');
  await expect(all.first().getByRole('tree')).toContainText('×');
  await expect(page.getByText('Host')).toHaveCSS('font-size', '40px');

  await all.first().evaluate((element) => {
    element.setAttribute('symbols', 'a,b,c,d,e,f');
    element.setAttribute('weights', '45,13,12,16,9,5');
  });
  await expectComb(all.first());
  await all.nth(1).getByRole('radio', { name: 'Alphabetic' }).check();
  await expectCost(all.nth(1), '9');
  await expectCost(all.nth(2), '8');
  await all.nth(3).evaluate((element) => element.setAttribute('kind', 'odd'));
  await expect(all.nth(3).getByRole('alert')).toContainText('“odd”');
  expect(page.url()).toBe(`${address}#section-2`);

  await page.goto(
    await all.first().getByRole('link', { name: 'Open in Few Ones' }).getAttribute('href'),
  );
  await expectComb(page);
  await expect(button(page, 'Share')).toBeVisible();
});

test('the dialog’s three snippets work, with the chosen controls', async ({
  page,
  open,
  site,
  context,
}) => {
  await open('#v=1&ones=1&symbols=%22%3E%3Cb%3E,%2C,%25,%0A,e,f&weights=45,13,12,16,9,5');
  await expectComb(page);
  await share(page, 'Embed');
  await expect(page.getByText('Students cannot reach this address')).toBeVisible();
  const address = page.getByLabel('Address of the app');
  await address.fill('example.edu/codes/');
  await button(page, 'Close').click();
  await share(page, 'Embed');
  await expect(page.getByLabel('HTML to paste')).toHaveValue(
    /src="https:\/\/example.edu\/codes\/#/,
  );
  await address.fill(site.app);
  await page.getByRole('checkbox', { name: 'Their own input' }).uncheck();
  const course = await context.newPage();
  const paste = async (snippet) => {
    await page.getByRole('radio', { name: snippet }).check();
    await course.goto(
      site.page(`<meta charset="utf-8">${await page.getByLabel('HTML to paste').inputValue()}`),
    );
  };
  for (const [snippet, scope] of [
    ['Frame', course.frameLocator('iframe')],
    ['Element', course],
  ]) {
    await paste(snippet);
    await expectComb(scope);
    await expect(scope.getByRole('treeitem', { name: '"><b>, weight 45: 1' })).toBeVisible();
    await expect(onesBox(scope)).toBeVisible();
    await expect(tableBox(scope)).toHaveCount(0);
    await expect(course.getByRole('link', { name: 'Open this example' })).toBeVisible();
  }
  await paste('Plain table');
  await expect(course.locator('td:first-child')).toHaveText([
    '"><b>',
    ',',
    '%',
    'newline',
    'e',
    'f',
  ]);
  await course.getByRole('link').click();
  await expectComb(course);
});

test('every snippet in the lecturer’s guide shows its tree', async ({ page, site }) => {
  const guide = readFileSync(fileAt('docs/embedding.md'), 'utf8');
  const snippets = [...guide.matchAll(/```html\n(.*?)```/gs)].map(([, html]) => html);
  expect(snippets.length).toBeGreaterThan(1);
  for (const html of snippets) {
    await page.goto(site.page(html.replaceAll('https://example.edu/codes/', site.app)));
    await expectComb(html.includes('<iframe') ? page.frameLocator('iframe') : page);
  }
});

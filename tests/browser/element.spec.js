import { readFileSync } from 'node:fs';
import {
  button,
  COMB,
  expect,
  expectComb,
  expectCost,
  onesBox,
  settled,
  share,
  test,
  withScript,
} from './support.js';

const ELEMENT = '<few-ones ones="1"></few-ones>';
const PAPERS = { light: 'rgb(252, 251, 248)', dark: 'rgb(23, 22, 20)' };
const expectScheme = (page, scheme) =>
  expect(page.locator('.app')).toHaveCSS('background-color', PAPERS[scheme]);
const set = (page, properties) =>
  page
    .locator('few-ones')
    .evaluate((element, values) => void Object.assign(element, values), properties);

test('keys that it uses stay its own, down and up, and the others reach the page', async ({
  page,
  site,
}) => {
  const listen = `<script>heard = []; for (const type of ['keydown', 'keypress', 'keyup']) addEventListener(type, ({ key }) => heard.push(type.slice(3) + ' ' + key))</script>`;
  await page.goto(withScript(site, `<few-ones tab="steps"></few-ones>${listen}`));
  const heard = async (control, ...keys) => {
    await control.focus();
    for (const key of keys) await page.keyboard.press(key);
    return page.evaluate(() => window.heard.splice(0));
  };
  const forward = button(page, 'Forward');
  expect(await heard(forward, 'Space', 'Enter', 'ArrowRight', 'PageDown')).toEqual([]);
  await expect(page.getByText('Step 5 of')).toBeVisible();
  expect(await heard(forward, 'n')).toEqual(['down n', 'press n', 'up n']);
  expect(await heard(page.getByRole('radio', { name: 'Prefix' }), 'ArrowRight')).toEqual([]);
  expect(await heard(page.locator('.ones [type=range]'), 'ArrowLeft', 'End')).toEqual([]);
  expect(await heard(onesBox(page), '.', 'n', '/', 'f', 'Space', 'ArrowLeft')).toEqual([]);
  expect(await heard(onesBox(page), 'PageDown')).toEqual(['down PageDown', 'up PageDown']);
});

const SHRINKING = {
  'a flex row': `<div style="display: flex"><p>Text</p>${ELEMENT}</div>`,
  'a float': `<div style="float: left">${ELEMENT}</div>`,
  'a table cell': `<table><tr><td>Text<td>${ELEMENT}</table>`,
  'an inline block': `<span style="display: inline-block">${ELEMENT}</span>`,
  'a centred column': `<div style="display: flex; flex-direction: column; align-items: center">${ELEMENT}</div>`,
};
for (const [name, body] of Object.entries(SHRINKING)) {
  test(`in ${name} it has a width, and on a phone keeps within the page`, async ({
    page,
    site,
  }) => {
    await page.goto(withScript(site, body));
    await expectComb(page);
    const width = async () => (await page.locator('.app').boundingBox()).width;
    expect(await width()).toBeGreaterThan(700);
    await page.setViewportSize({ width: 360, height: 640 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await width()).toBeGreaterThan(280);
  });
}

test('it keeps within `height` with the whole tree, and names a height that is none', async ({
  page,
  site,
}) => {
  await page.goto(withScript(site, '<few-ones tab="codewords" style="width: 900px"></few-ones>'));
  await onesBox(page).fill('1');
  for (const height of [700, 500, 360]) {
    await set(page, { height });
    await expect(page.locator('few-ones')).toHaveCSS('height', `${height}px`);
    await expectComb(page);
    for (const name of [/^a,/, /^f,/])
      await expect(page.getByRole('treeitem', { name })).toBeInViewport({ ratio: 0.99 });
    await expect(button(page, 'Present')).toBeInViewport({ ratio: 0.99 });
  }
  await set(page, { height: 'tall' });
  await expect(page.getByRole('alert')).toContainText('“height” has “tall”');
});

test('within a `height` the charts keep clear of their table', async ({ page, site }) => {
  await page.goto(withScript(site, '<few-ones tab="tradeoff" style="width: 960px"></few-ones>'));
  const [chart, table] = [page.locator('.chart').first(), page.locator('.numbers')];
  const gap = async () => {
    const { y, height } = await chart.boundingBox();
    return (await table.boundingBox()).y - y - height;
  };
  for (const height of [300, 560]) {
    await set(page, { height });
    await expect(page.locator('few-ones')).toHaveCSS('height', `${height}px`);
    await expect.poll(gap).toBeGreaterThan(0);
  }
  await expect(table).toBeInViewport({ ratio: 0.99 });
});

for (const [attributes, upper, lower] of [
  ['tab="tradeoff"', 'section:first-child > .chart', '.numbers'],
  ['tab="tradeoff" ones="3"', '.charts > section:first-child', 'section:last-child > .verdict'],
  ['tab="steps" kind="alphabetic" step="12"', '.grid, .sketch', '.recurrence > .note'],
  ['view="game"', '.play', '.tree'],
]) {
  test(`${attributes}: narrow and with a \`height\`, its parts stand one under another`, async ({
    page,
    site,
  }) => {
    await page.goto(
      withScript(site, `<few-ones ${attributes} height="600" style="width: 360px"></few-ones>`),
    );
    await expect(page.locator(lower)).toBeVisible();
    await settled(page);
    const [above, below] = await Promise.all(
      [upper, lower].map((part) => page.locator(part).last().boundingBox()),
    );
    expect(above.height).toBeGreaterThan(100);
    expect(below.y).toBeGreaterThanOrEqual(above.y + above.height);
  });
}

test('under a transform it points, pans and zooms where the pointer is', async ({ page, site }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(
    withScript(
      site,
      `<div style="width: 900px; transform: scale(0.6) translate(90px)">${ELEMENT}</div>`,
    ),
  );
  const leaf = page.getByRole('treeitem', { name: /^b,/ }).locator('.shape');
  const middle = async () => {
    const { x, y, width, height } = await leaf.boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const expectAt = (x, y) =>
    expect.poll(middle).toEqual([expect.closeTo(x, -0.6), expect.closeTo(y, -0.6)]);
  await settled(page);
  const [x, y] = await middle();
  await page.mouse.move(x, y);
  await expect(page.locator('.edge.lit')).toHaveCount(3);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expect(button(page, 'Reset zoom')).toBeEnabled();
  await expectAt(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y + 30, { steps: 3 });
  await page.mouse.up();
  await expectAt(x + 40, y + 30);
});

test('one that starts hidden draws as if it had always been shown', async ({ page, site }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(withScript(site, `<div hidden>${ELEMENT}</div>${ELEMENT}`));
  await expectCost(page.locator('few-ones').first(), '234');
  await page.locator('div[hidden]').evaluate((box) => box.removeAttribute('hidden'));
  const drawings = () =>
    page.locator('.tree-frame svg').evaluateAll((all) => all.map((svg) => svg.outerHTML));
  await expect.poll(async () => new Set(await drawings()).size).toBe(1);
  expect(await drawings()).toHaveLength(2);
});

test('it follows the page’s scheme and not the system’s, unless `theme` says otherwise', async ({
  page,
  site,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  const style =
    '.night { color-scheme: dark } .auto { color-scheme: light dark } .black body { background: #111 }';
  await page.goto(withScript(site, `<style>${style}</style><few-ones></few-ones>`));
  await onesBox(page).fill('1');
  const dress = (name) =>
    page.evaluate((each) => document.documentElement.setAttribute('class', each), name);
  for (const [name, scheme] of [
    ['', 'light'],
    ['night', 'dark'],
    ['day', 'light'],
    ['black', 'dark'],
    ['auto', 'dark'],
  ]) {
    await dress(name);
    await expectScheme(page, scheme);
  }
  await page.emulateMedia({ colorScheme: 'light' });
  await expectScheme(page, 'light');
  await set(page, { theme: 'dark' });
  await expectScheme(page, 'dark');
  await expectComb(page);
});

test('a link’s `theme` goes before the system’s', async ({ page, open }) => {
  await open(`${COMB}&theme=dark`);
  await expectScheme(page, 'dark');
  await expect(page.locator('body')).toHaveCSS('background-color', PAPERS.dark);
});

test('attributes are properties, also when set before the script has loaded', async ({
  page,
  site,
}) => {
  const early = `Object.assign(document.querySelector('few-ones'), { ones: 1, symbols: ['x,y', 'z', '%'], weights: [3, 1, 1] })`;
  await page.goto(withScript(site, `<few-ones role="figure"></few-ones><script>${early}</script>`));
  await expectCost(page, '7');
  await expect(page.getByRole('treeitem', { name: /^x,y, weight 3/ })).toBeVisible();
  await set(page, { symbols: null, weights: '45,13,12,16,9,5' });
  await expectComb(page);
  expect(
    await page
      .locator('few-ones')
      .evaluate((each) => [each.ones, each.symbols, each.getAttribute('weights')]),
  ).toEqual(['1', null, '45,13,12,16,9,5']);
});

test('moving it keeps the student’s work, even after a time out of the page', async ({
  page,
  site,
}) => {
  await page.goto(withScript(site, '<few-ones></few-ones><aside></aside>'));
  await onesBox(page).fill('1');
  const element = await page.locator('few-ones').elementHandle();
  await element.evaluate((each) => document.querySelector('aside').append(each));
  await expectComb(page);
  await element.evaluate((each) => each.remove());
  await element.evaluate((each) => document.body.append(each));
  await expectComb(page);
  await element.evaluate((each) => each.remove());
  await element.evaluate((each) => document.body.append(Object.assign(each, { ones: 3 })));
  await expectCost(page, '224');
});

test('on a slide that reveal.js 5 has only faded, it gives up the keyboard', async ({
  page,
  site,
}) => {
  await page.goto(
    withScript(
      site,
      `<div class="reveal"><section style="display: block">${ELEMENT}</section></div>`,
    ),
  );
  await onesBox(page).focus();
  await page
    .locator('section')
    .evaluate((slide) => void Object.assign(slide, { hidden: true, className: 'past' }));
  await expect.poll(() => page.evaluate(() => document.activeElement.tagName)).toBe('BODY');
});

test('as a module, loaded twice, it still finds its worker and the app', async ({ page, host }) => {
  const site = await host({
    'content-security-policy': "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
  });
  const scripts = ['', '?again'].map(
    (query) => `<script type="module" src="${site.app}few-ones.js${query}"></script>`,
  );
  await page.goto(site.page(scripts.join('') + ELEMENT));
  await expectComb(page);
  expect(page.workers()).not.toEqual([]);
  await expect(page.getByRole('link', { name: 'Open in Few Ones' })).toHaveAttribute(
    'href',
    new RegExp(`^${site.app}few-ones.html#`),
  );
});

test('the site offers the one-file app under its own name', async ({ page, open }) => {
  await open(COMB);
  await share(page, 'Embed');
  const started = page.waitForEvent('download');
  await page.getByRole('link', { name: 'few-ones.html' }).click();
  const download = await started;
  expect(download.suggestedFilename()).toBe('few-ones.html');
  const built = readFileSync(new URL('../../dist/few-ones.html', import.meta.url));
  expect(readFileSync(await download.path()).equals(built)).toBe(true);
});

test('the one-file app gives a script that works at the address in its snippet', async ({
  page,
  site,
}) => {
  await page.goto(new URL('../../dist/few-ones.html', import.meta.url) + COMB);
  await share(page, 'Embed');
  await page.getByLabel('Address of the app').fill(`${site.origin}/uploads`);
  await page.getByRole('radio', { name: 'Element' }).check();
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download few-ones.js' }).click();
  const script = readFileSync(await (await download).path(), 'utf8');
  expect(script).toMatch(/^preact: .*Copyright/m);
  site.page(script, '/uploads/few-ones.js');
  await page.goto(site.page(await page.getByLabel('HTML to paste').inputValue()));
  await expectComb(page);
  await expect(page.getByRole('link', { name: 'Open this example' })).toHaveAttribute(
    'href',
    new RegExp(`^${site.origin}/uploads/#`),
  );
});

for (const feature of [
  'Intl.Segmenter',
  'CSSStyleSheet.prototype.replaceSync',
  'Array.prototype.toSorted',
]) {
  test(`a browser without ${feature} is told that it is too old`, async ({ page, open, site }) => {
    await page.addInitScript(`delete ${feature}`);
    const sentence = page.getByText(/This browser is too old.*Safari 16\.4/);
    await open(COMB);
    await expect(sentence).toBeVisible();
    await page.goto(withScript(site, ELEMENT));
    await expect(sentence).toBeVisible();
  });
}

test('where the script cannot run at all, the page names the browsers', async ({
  page,
  open,
  site,
}) => {
  site.page('a syntax error', '/course/week-3/few-ones.js');
  await page.addInitScript(() => addEventListener('error', (event) => event.preventDefault()));
  await open(COMB);
  await expect(page.getByText(/too old.*Safari 16\.4/)).toBeVisible();
});

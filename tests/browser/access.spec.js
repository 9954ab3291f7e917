import { button, expect, expectAccessible, settled, share, tableBox, test } from './support.js';

const ENGLISH = 'text=the%20quick%20brown%20fox%20jumps%20over%20the%20lazy%20dog';
const press = (name) => (page) => button(page, name).click();
const VIEWS = {
  codewords: [`${ENGLISH}&length=9`],
  'a large code': [`weights=${Array.from({ length: 90 }, (_, i) => i + 1)}`],
  'a mistake': ['ones=2', (page) => tableBox(page).fill('a\t1,234\nb\t5,678\nc\t12')],
  'trade-off': ['tab=tradeoff'],
  'prefix steps': ['tab=steps'],
  'alphabetic steps': [
    'tab=steps&kind=alphabetic',
    (page) => page.getByRole('slider', { name: 'Step' }).fill('28'),
  ],
  'paper’s method': ['tab=paper'],
  huffman: ['tab=huffman&ones=1'],
  'your code': ['tab=yours&code=0,100,101,111,1100,1101'],
  encode: ['tab=encode'],
  lengths: ['view=lengths&lengths=2,2,2&ones=1'],
  'a forbidden node': ['view=lengths&lengths=1,4,4,4,4,4,4,4,4'],
  'the construction': ['view=lengths&construction=paper'],
  'dropping eggs': ['view=game&side=drop&drops=14,50'],
  'worst case': ['view=game&answers=01'],
  'average case': ['view=game&game=membership'],
  compact: ['embed=1'],
  'a damaged link': ['oops=1'],
  about: ['ones=2', press('About')],
  presenting: ['tab=steps', press('Present')],
  share: ['ones=2', press('Share')],
  embed: ['ones=2', (page) => share(page, 'Embed')],
  export: ['ones=2', (page) => share(page, 'Export')],
};

/** The pairs of texts in one tree that overlap. */
function overlaps(tree) {
  const boxes = [...tree.querySelectorAll('text')].map((text) => [
    text.textContent,
    text.getBoundingClientRect(),
  ]);
  const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]) > 2;
  return boxes.flatMap(([name, a], i) =>
    boxes
      .slice(0, i)
      .filter(([, b]) => shared(a, b, 'left', 'right') && shared(a, b, 'top', 'bottom'))
      .map(([other]) => [name, other]),
  );
}

for (const [name, [fragment, act]] of Object.entries(VIEWS)) {
  test(`${name}: no axe finding, no overlap and no sideways scrolling`, async ({ page, open }) => {
    await open(`#v=1&${fragment}`);
    await settled(page);
    await act?.(page);
    for (const [colorScheme, width] of [
      ['light', 1280],
      ['dark', 1280],
      ['light', 360],
      ['dark', 360],
    ]) {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      await page.setViewportSize({ width, height: 900 });
      await settled(page);
      await expectAccessible(page);
      for (const tree of await page.getByRole('tree').all())
        expect(await tree.evaluate(overlaps)).toEqual([]);
    }
  });
}

/** Numbers the controls that Tab should stop at, in the order of the document. */
function numberStops(app) {
  const stops = [
    ...app.querySelectorAll('a[href], button, input, select, textarea, summary, [tabindex]'),
  ]
    .filter((each) => each.tabIndex >= 0 && !each.disabled && each.checkVisibility())
    .filter((each) => {
      if (each.type !== 'radio') return true;
      const group = [...app.querySelectorAll(`[name="${each.name}"]`)];
      return each === (group.find((radio) => radio.checked) ?? group[0]);
    });
  for (const [at, stop] of stops.entries()) stop.dataset.stop = at;
  return stops.length;
}

const TABBED = ['codewords', 'steps', 'paper', 'tradeoff', 'yours', 'encode'].map(
  (tab) => `tab=${tab}`,
);
for (const fragment of [
  ...TABBED,
  'view=lengths',
  'view=game',
  'view=game&game=comparison',
  'view=practice',
  'embed=1&tab=steps',
]) {
  test(`${fragment}: at 360 px, Tab reaches every control in order`, async ({ page, open }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    await open(`#${fragment}&v=1`);
    await settled(page);
    const count = await page.locator('.app').evaluate(numberStops);
    expect(count).toBeGreaterThan(8);
    const reached = [];
    // A box that scrolls is a stop too, in some browsers.
    for (let presses = 0; presses < count + 5 && reached.length < count; presses++) {
      await page.keyboard.press('Tab');
      const stop = await page.evaluate(() => document.activeElement.dataset.stop);
      if (stop) reached.push(Number(stop));
    }
    expect(reached).toEqual([...Array(count).keys()]);
  });
}

test('the skip link leads to the stage, and the title names the example', async ({
  page,
  open,
}) => {
  await open();
  await expect(page).toHaveTitle('Wind directions by radio · Few Ones');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('tab', { name: 'Code', exact: true })).toBeFocused();
  expect(new URL(page.url()).hash).toBe('');
});

test('with forced colours the chosen segment stands out, in any theme', async ({ page, open }) => {
  await page.emulateMedia({ forcedColors: 'active', colorScheme: 'dark' });
  await open('#theme=light&v=1');
  const fills = await page
    .locator('.kind label')
    .evaluateAll((all) => all.map((label) => getComputedStyle(label).backgroundColor));
  expect(new Set(fills).size).toBe(2);
  await expect(page.locator('.dot').first()).toHaveCSS('fill', 'rgb(255, 255, 255)');
});

import { button, expect, expectAccessible, expectCost, test, withScript } from './support.js';

const SCENES = 11;
const remark = (scope) => scope.locator('.lesson-remark');
const leaf = (page, name) => page.getByRole('button', { name: new RegExp(`^${name}, weight`) });
const at = (page, path) => page.getByRole('button', { name: new RegExp(`, at ${path}$`) });
const cut = (page, name) => page.getByRole('button', { name: `Cut before ${name}:` });
const ready = (scope) => expect(scope.locator('.lesson [aria-busy=true]')).toHaveCount(0);
const wordsIn = (text) => text.split(/\s+/).filter((word) => /\w/.test(word)).length;

/** What a student does in each scene, and what the scene then says. */
const WALK = [
  [(page) => [leaf(page, 'S')], /S is sent as [01]{3}: 3 bits/],
  [(page) => [at(page, '1'), at(page, '11'), at(page, '0')], 'No swap can help'],
  [(page) => [at(page, '111'), at(page, '001')], 'from 3.00 to 3.14 bits'],
  [
    (page) => [leaf(page, 'W'), leaf(page, 'E'), leaf(page, 'W'), leaf(page, 'SW')],
    '303 is optimal',
  ],
  [() => ['ArrowLeft', 'End'], 'as short as Huffman’s. For any n weights, D = log₂ n is enough'],
  [
    (page) => ['E', 'N', 'N \\+ E', 'S', 'N \\+ E \\+ S', 'W'].map((name) => leaf(page, name)),
    'That is optimal',
  ],
  [(page) => [4, 7, 9, 10].map((floor) => button(page, `Floor ${floor}`)), /No floor|It is floor/],
  [(page) => [cut(page, 'NE'), cut(page, 'SW')], 'the best cut, with 3.06 bits'],
  [(page) => ['NE', 'E', 'SE', 'E'].map((name) => cut(page, name)), 'the least total, 84'],
  [
    (page) => [
      at(page, '011'),
      at(page, '100'),
      page.getByRole('radio', { name: 'Move' }),
      at(page, '00000'),
      at(page, '100'),
    ],
    '48 beats the shortcut',
  ],
];

async function byTouch(page, target) {
  if (typeof target !== 'string') return target.tap();
  const slider = page.getByRole('slider');
  const { width } = await slider.boundingBox();
  return slider.tap({ position: { x: target === 'End' ? width - 4 : 4, y: 12 } });
}

/** Reaches the target by Tab and the arrow keys alone, and presses it. */
async function byKeys(page, target) {
  const goal = typeof target === 'string' ? page.getByRole('slider') : target;
  await goal.waitFor();
  const keyTowards = (element) => {
    const focused = document.activeElement;
    if (focused === element) return undefined;
    const ahead = focused.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING;
    const group = element.closest('.forest, [role=radiogroup]');
    if (group?.contains(focused)) return ahead ? 'ArrowRight' : 'ArrowLeft';
    return ahead ? 'Tab' : 'Shift+Tab';
  };
  for (let presses = 0; presses < 40; presses++) {
    const key = await goal.evaluate(keyTowards);
    if (!key) break;
    await page.keyboard.press(key);
  }
  await expect(goal).toBeFocused();
  await page.keyboard.press(typeof target === 'string' ? target : 'Space');
}

async function expectOneScreen(page) {
  const overflows = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('.lesson-figure, .lesson .forest')].map(
      (box) => box.scrollHeight - box.clientHeight,
    ),
  );
  expect(Math.max(...overflows)).toBeLessThanOrEqual(1);
  const texts = await page.locator('.lesson-text, .lesson-remark').allInnerTexts();
  expect(wordsIn(texts.join(' '))).toBeLessThanOrEqual(65);
}

for (const [way, act, options] of [
  ['touch', byTouch, { viewport: { width: 390, height: 664 }, hasTouch: true }],
  ['keyboard', byKeys, { viewport: { width: 1280, height: 720 } }],
]) {
  for (const colorScheme of ['light', 'dark']) {
    test.describe(`by ${way}, ${colorScheme}`, () => {
      test.use({ ...options, colorScheme, reducedMotion: 'reduce' });

      test('a student finishes the lesson', async ({ page, open }) => {
        test.slow();
        await open();
        await act(page, button(page, 'Learn'));
        for (const [actions, conclusion] of WALK) {
          await expect(remark(page)).not.toBeEmpty();
          await expectOneScreen(page);
          for (const target of actions(page)) {
            await act(page, target);
            await ready(page);
          }
          await expect(page.locator('.lesson-remark.done')).toContainText(conclusion);
          await expectOneScreen(page);
          await expectAccessible(page);
          await act(page, button(page, 'Continue'));
        }
        await expect(page).toHaveURL(new RegExp(`scene=${SCENES}`));
        await expectOneScreen(page);
        await expectAccessible(page);
      });
    });
  }
}

test('a clicker alone gives the lesson as a lecture, from the one file', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto(`${new URL('../../dist/few-ones.html', import.meta.url)}#view=learn&v=1`);
  await button(page, 'Present').click();
  const finished = new Set();
  for (let presses = 0; presses < 40 && finished.size < SCENES - 1; presses++) {
    await expect(remark(page)).not.toBeEmpty();
    await ready(page);
    if (await page.locator('.lesson-remark.done').count()) {
      finished.add(await page.getByRole('heading', { level: 2 }).innerText());
      await expectOneScreen(page);
    }
    await page.keyboard.press('PageDown');
  }
  expect(finished.size).toBe(SCENES - 1);
  await expect(page.getByRole('heading', { level: 2 })).toHaveText('What you have learned');
});

test('the workbench takes over the student’s tree, and Back returns to it', async ({
  page,
  open,
}) => {
  await open('#view=learn&scene=3&v=1');
  await at(page, '111').click();
  await at(page, '000').click();
  await expect(remark(page)).toContainText('No codeword is forbidden');
  await page.getByRole('link', { name: 'Open in the workbench' }).click();
  await expectCost(page, '303');
  await expect(page.getByRole('textbox', { name: 'Codeword for NE' })).toHaveValue('0000');
  await page.goBack();
  await expect(leaf(page, 'NE')).toHaveAccessibleName(/at 0000$/);
});

test('an element shows the scene that it names', async ({ page, site }) => {
  await page.goto(withScript(site, '<few-ones view="learn" scene="5"></few-ones>'));
  await expect(page.getByRole('heading', { name: 'Time against energy' })).toBeVisible();
  await page.getByRole('slider').press('ArrowLeft');
  await expect(page.locator('.lesson-bar')).toContainText('3.99 bits');
  await button(page, 'Continue').click();
  await expect(page.getByRole('heading', { name: 'Build a code yourself' })).toBeFocused();
});

test('the tree of the egg search names the drops that were made', async ({ page, open }) => {
  await open('#view=learn&scene=7&v=1');
  for (const floor of [4, 7, 9, 10]) {
    await button(page, `Floor ${floor}`).click();
    await ready(page);
  }
  await expect(page.locator('.forest text.lit')).toHaveText(['4?', '7?', '9?', '10?', 'none']);
});

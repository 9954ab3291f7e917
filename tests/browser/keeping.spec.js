// Work on a plain link, in the element and in a frame outlasts the page.

import { frameOf } from './course.js';
import { button, expect, expectAccessible, test, withScript } from './support.js';
import { field, SET, score, solve, standing } from './tasks.js';

const HOMEWORK = `${SET}&tasks=decode,table,huffman&heading=Week%203`;

const refuseStorage = (context) =>
  context.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Refused', 'SecurityError');
      },
    }),
  );

for (const storage of ['allowed', 'refused']) {
  test(`another view, a reload and Share lose nothing, with storage ${storage}`, async ({
    page,
    open,
    context,
  }) => {
    if (storage === 'refused') await refuseStorage(context);
    await open(HOMEWORK);
    await solve(page, 'decode');
    await button(page, 'Share').click();
    for (const name of ['Decode', 'The same variants for everyone']) {
      await page.getByRole('checkbox', { name }).uncheck();
      await page.getByRole('checkbox', { name }).check();
    }
    await button(page, 'Close').click();
    await button(page, 'Build a code').click();
    // The address is rewritten once the table is read. A reload must not race with that.
    await expect(page).toHaveURL(/symbols=/);
    await page.reload();
    await button(page, 'Practice').click();
    await expect(score(page)).toHaveText('1 of 3 solved');
    await expect(standing(page)).toContainText('Seed 1 ');
    await expect(standing(page)).toContainText(
      storage === 'allowed' ? 'Your work is kept on this device.' : 'Your work is not kept',
    );
  });
}

test('a link that is opened again goes on, until the student starts over', async ({
  page,
  open,
}) => {
  const reopen = () => page.goto('about:blank').then(() => open(HOMEWORK));
  await open(HOMEWORK);
  await solve(page, 'decode');
  await reopen();
  await button(page, 'Start over').click();
  await expect(score(page)).toHaveText('1 of 3 solved');
  await button(page, 'Yes, start over').click();
  await expect(score(page)).toHaveText('0 of 3 solved');
  await reopen();
  await expect(score(page)).toHaveText('0 of 3 solved');
});

test('a student sends a result, and the lecturer sees their work', async ({
  page,
  open,
  browser,
}) => {
  await open(HOMEWORK);
  await solve(page, 'decode');
  await button(page, 'Send your result').click();
  await expectAccessible(page);
  const [total, solved, link] = (await field(page, 'Your result').inputValue()).split('\n');
  expect([total, solved]).toEqual(['Week 3: 1 of 3 solved.', 'Decode (level 1)']);
  const lecturer = await browser.newPage();
  await lecturer.goto(link);
  await expect(score(lecturer)).toHaveText('1 of 3 solved');
  await expect(field(lecturer, 'Message')).toHaveValue('cbacb');
  await expect(standing(lecturer)).toContainText('This work came with the link.');
  await lecturer.close();
});

test('the element keeps work for its own page, and tells that page the score', async ({
  page,
  site,
}) => {
  const body = `<script>addEventListener('few-ones-score', ({ detail }) => { told = detail })</script>
    <few-ones view="practice" tasks="decode,table" seed="1"></few-ones>`;
  await page.goto(withScript(site, body));
  await solve(page, 'decode');
  await page.reload();
  await expect(score(page)).toHaveText('1 of 2 solved');
  expect(await page.evaluate(() => window.told)).toEqual({ score: 0.5 });
  await page.goto(withScript(site, body));
  await expect(score(page)).toHaveText('0 of 2 solved');
});

test('a frame keeps work, unless its host shows that it is a course', async ({ page, site }) => {
  const frame = page.frameLocator('iframe');
  const tasks = `${site.app}${SET}&embed=1&tasks=decode,table`;
  await page.goto(site.page(frameOf(tasks)));
  await solve(frame, 'decode');
  await page.reload();
  await expect(score(frame)).toHaveText('1 of 2 solved');

  // This course answers only once it holds a state. A reload stands for the next student.
  const course = `<script>addEventListener('message', ({ source, data }) => {
    window.state ??= data.state;
    if (data.subject === 'SPLICE.getState' && window.state)
      source.postMessage({ ...data, subject: 'SPLICE.getState.response', state }, '*');
  })</script>`;
  for (const html of [course + frameOf(tasks), frameOf(`${tasks}&activity=Week3`)]) {
    await page.goto(site.page(html));
    await expect(score(frame)).toHaveText('0 of 2 solved');
    await solve(frame, 'decode');
    await expect(standing(frame)).toContainText('Your score went to this page');
    await page.reload();
    await expect(score(frame)).toHaveText('0 of 2 solved');
  }
});

// Scores that go to a host page: by SPLICE from a frame, and by an event from the element.

import { frameOf } from './course.js';
import { button, expect, share, test } from './support.js';
import { fail, field, SET, score, solve, standing } from './tasks.js';

const LISTENER = `<script>heard = []; addEventListener('message', ({ data }) => heard.push(data))</script>`;
const heard = (page, subject) =>
  page.evaluate(
    (wanted) => window.heard.filter((data) => data.subject === wanted),
    `SPLICE.${subject}`,
  );
const lastReport = async (page) => (await heard(page, 'reportScoreAndState')).at(-1);

/** Opens a host of another origin around two tasks. `answer` tells the frame its state. */
async function launch(page, host) {
  const [app, course] = [await host(), await host()];
  await page.goto(course.page(LISTENER + frameOf(`${app.app}${SET}&embed=1&tasks=decode,table`)));
  await expect.poll(() => heard(page, 'getState')).toHaveLength(1);
  const [{ message_id }] = await heard(page, 'getState');
  const answer = (state, id = message_id) =>
    page.evaluate((message) => window.frames[0].postMessage(message, '*'), {
      subject: 'SPLICE.getState.response',
      message_id: id,
      state,
    });
  return { frame: page.frameLocator('iframe'), answer };
}

test('SPLICE: each answer is reported, and a stored state is resumed', async ({ page, host }) => {
  let { frame, answer } = await launch(page, host);
  await answer(null);
  await fail(frame, 'decode');
  await expect.poll(() => lastReport(page)).toMatchObject({ score: 0 });
  await solve(frame, 'decode');
  await expect
    .poll(() => lastReport(page))
    .toEqual({
      subject: 'SPLICE.reportScoreAndState',
      message_id: expect.any(String),
      score: 0.5,
      state: { 'few-ones': { progress: expect.any(String) } },
    });
  await expect(standing(frame)).toContainText('may not save it');
  const { state } = await lastReport(page);

  ({ frame, answer } = await launch(page, host));
  await answer(state);
  await expect(score(frame)).toHaveText('1 of 2 solved');

  // A state that comes late adds to what was earned meanwhile, and one for another question is none.
  ({ frame, answer } = await launch(page, host));
  await answer(state, 'another');
  await solve(frame, 'table');
  await expect(score(frame)).toHaveText('1 of 2 solved');
  await answer(state);
  await expect.poll(() => lastReport(page)).toMatchObject({ score: 1 });
});

test('SPLICE: a tab that is shown again takes up what another has solved', async ({
  page,
  host,
}) => {
  let { frame, answer } = await launch(page, host);
  await solve(frame, 'decode');
  await expect.poll(() => lastReport(page)).toMatchObject({ score: 0.5 });
  const { state } = await lastReport(page);

  ({ frame, answer } = await launch(page, host));
  await answer(null);
  await expect(standing(frame)).toContainText('not saved to a course yet');
  await page.frames()[1].evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect.poll(() => heard(page, 'getState')).toHaveLength(2);
  await answer(state, (await heard(page, 'getState'))[1].message_id);
  await expect(score(frame)).toHaveText('1 of 2 solved');
});

test('SPLICE: a damaged state starts afresh, with a message', async ({ page, host }) => {
  const { frame, answer } = await launch(page, host);
  await answer({ 'few-ones': { progress: { length: 1 } } });
  await expect(frame.getByRole('alert')).toContainText('is damaged, so you start afresh');
  await solve(frame, 'decode');
});

test('the element tells each new score, and keeps it while its look changes', async ({
  page,
  site,
}) => {
  await page.goto(
    site.page(`<!doctype html><script src="${site.app}few-ones.js"></script>
      <script>scores = []; addEventListener('few-ones-score', ({ detail }) => scores.push(detail))</script>
      <few-ones view="practice" tasks="decode,table" seed="1"></few-ones>`),
  );
  await fail(page, 'decode');
  await solve(page, 'decode');
  await button(page, 'New variant').click();
  await field(page, 'Message').fill('a b');
  await page.locator('few-ones').evaluate((element) => element.setAttribute('theme', 'dark'));
  await expect(field(page, 'Message')).toHaveValue('a b');
  await solve(page, 'table');
  expect(await page.evaluate(() => window.scores)).toEqual([{ score: 0.5 }, { score: 1 }]);
  expect(new URL(page.url()).hash).toBe('');
});

test('SPLICE: the activity that is typed in the dialog names the state, as OpenDSA needs', async ({
  page,
  open,
  site,
}) => {
  await open(`${SET}&tasks=decode,table`);
  await share(page, 'Embed');
  await page.getByLabel('Activity name').fill('Week3');
  await page.goto(site.page(LISTENER + (await field(page, 'HTML to paste').inputValue())));
  await solve(page.frameLocator('iframe'), 'decode');
  await expect.poll(() => lastReport(page)).toMatchObject({ score: 0.5 });
  expect((await lastReport(page)).state).toEqual({
    Week3: { progress: expect.any(String), score: { correct: 1, total: 2, undo: 0, fix: 0 } },
  });
});

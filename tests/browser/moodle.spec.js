// What students do in Moodle, against a stand-in with its habits. No test here routes requests,
// because Playwright would then turn off the cache that Back depends on.

import { test as base, expect } from '@playwright/test';
import { moodleOn } from './moodleSite.js';
import { serve } from './server.js';
import { button } from './support.js';
import { choose, field, SET, score, solve, standing } from './tasks.js';

const FULL_MARKS = { grade: 100, status: 'completed' };

const test = base.extend({
  course: async ({ context }, use) => {
    const site = await serve();
    const errors = [];
    context.on('weberror', (error) => errors.push(error.error().message));
    const { moodle, player } = moodleOn(site, `${SET}&embed=1&tasks=decode,table,huffman`);
    await use({
      moodle,
      result: () => moodle.resultOf('first'),
      stored: () => moodle.attemptsOf('first').at(-1),
      async enter(page, query) {
        await page.goto(player(query));
        const frame = page.frameLocator('iframe');
        await expect(score(frame)).toBeVisible();
        return frame;
      },
    });
    site.close();
    expect([...errors, ...moodle.faults]).toEqual([]);
  },
});

/** Leaves by the course's link, and waits for any beacon that the page has sent. */
async function exit(page) {
  await page.getByRole('link', { name: 'Exit activity' }).click();
  await page.waitForURL(/course/, { waitUntil: 'networkidle' });
}

async function solveAll(frame, types = ['decode', 'table', 'huffman']) {
  for (const type of types) await solve(frame, type);
}

for (const visit of ['first', 'resumed']) {
  test(`Back after finishing a ${visit} visit lowers nothing`, async ({ page, course }) => {
    let frame = await course.enter(page);
    await solve(frame, 'decode');
    if (visit === 'resumed') {
      await exit(page);
      frame = await course.enter(page);
    }
    await solveAll(frame, ['table', 'huffman']);
    await exit(page);
    await page.goBack();
    await button(frame, 'New variant').click();
    await expect(standing(frame)).toContainText('Seed 2');
    expect(course.result()).toEqual(FULL_MARKS);
    await expect(frame.getByRole('alert')).toContainText('This page is an old copy');
    await exit(page);
    expect(course.result()).toEqual(FULL_MARKS);

    await page.goBack();
    await button(frame, 'Reload').click();
    await expect(standing(frame)).toContainText('This is a review');
    await expect(score(frame)).toHaveText('3 of 3 solved');
  });
}

for (const storage of ['allowed', 'refused']) {
  test(`a second tab lowers nothing, with storage ${storage}`, async ({
    page,
    context,
    course,
  }) => {
    if (storage === 'refused') {
      await context.addInitScript(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException('Full', 'QuotaExceededError');
        };
      });
    }
    const frame = await course.enter(page);
    await solve(frame, 'decode');
    const [idle, used] = [await context.newPage(), await context.newPage()];
    await course.enter(idle);
    const other = await course.enter(used);
    await solveAll(frame, ['table', 'huffman']);
    await exit(idle);
    expect(course.result()).toEqual(FULL_MARKS);
    await expect(score(other)).toHaveText('3 of 3 solved');
    await button(other, 'New variant').click();
    await exit(used);
    expect(course.result()).toEqual(FULL_MARKS);
  });
}

test('a preview records nothing', async ({ page, course }) => {
  const frame = await course.enter(page, 'student=first&preview');
  await solve(frame, 'decode');
  await exit(page);
  expect(course.stored()).toEqual({});
  await expect(score(await course.enter(page))).toHaveText('0 of 3 solved');
});

for (const server of ['failing', 'unreachable', 'mute']) {
  test(`the student hears that the server is ${server}, and can save again`, async ({
    page,
    course,
  }) => {
    const frame = await course.enter(page);
    await solve(frame, 'decode');
    for (const [type, result] of [
      ['table', { grade: 67, status: 'incomplete' }],
      ['huffman', FULL_MARKS],
    ]) {
      course.moodle.server = server;
      await solve(frame, type);
      await expect(standing(frame)).toContainText('not saved');
      await expect(button(frame, 'Save again')).toBeInViewport();
      await button(frame, 'Save again').click();
      course.moodle.server = 'working';
      await button(frame, 'Save again').click();
      await expect(standing(frame)).toContainText('Your score is saved to the course.');
      expect(course.result()).toEqual(result);
    }
  });
}

test('work that was done offline reaches the course at the next visit', async ({
  page,
  context,
  course,
}) => {
  const frame = await course.enter(page);
  await solve(frame, 'decode');
  await context.setOffline(true);
  await solve(frame, 'table');
  await expect(standing(frame)).toContainText('not saved');
  course.moodle.server = 'unreachable';
  await context.setOffline(false);
  await exit(page);
  expect(course.result().grade).toBe(33);
  course.moodle.server = 'working';
  await expect(score(await course.enter(page))).toHaveText('2 of 3 solved');
  expect(course.result().grade).toBe(67);
});

test('a reload keeps a half-typed answer, and a new attempt or student starts empty', async ({
  page,
  course,
}) => {
  const frame = await course.enter(page);
  await solve(frame, 'decode');
  await choose(frame, 'Table');
  await field(frame, 'C(1,3,2)').fill('34');
  await page.reload();
  await expect(field(frame, 'C(1,3,2)')).toHaveValue('34');
  await exit(page);
  for (const query of ['student=second', 'student=first&new']) {
    await expect(score(await course.enter(page, query))).toHaveText('0 of 3 solved');
    await expect(standing(frame)).toContainText('Your best score goes to the course.');
    await exit(page);
  }
  expect(course.result()).toEqual({ grade: undefined, status: 'incomplete' });
  expect(course.moodle.resultOf('first', 0).grade).toBe(33);
});

test('a visit is timed, a resumed one can be handed in, and no link leads out', async ({
  page,
  course,
}) => {
  await page.clock.install();
  const frame = await course.enter(page);
  await solve(frame, 'decode');
  await page.clock.fastForward('01:02:00');
  await exit(page);
  expect(course.stored()['cmi.core.total_time']).toMatch(/^01:0[23]:\d\d$/);
  await course.enter(page);
  await expect(frame.getByRole('link')).toHaveCount(0);
  await button(frame, 'Hand in').click();
  await button(frame, 'Yes, hand in').click();
  await expect(standing(frame)).toContainText('You have handed in.');
  expect(course.result()).toEqual({ grade: 33, status: 'completed' });
});

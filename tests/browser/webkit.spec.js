import { test } from '@playwright/test';
import { findWebKit } from '../runner/tools.mjs';
import { moodleOn } from './moodleSite.js';
import { serve } from './server.js';
import { COMB, expect } from './support.js';
import { SET } from './tasks.js';
import { launchWebKit } from './webkit.js';

const found = findWebKit();
test.skip(!found, 'No WebKit was found');

test('in WebKit: a code, its cost grids, Back to an answer, and Back to a course', async () => {
  const site = await serve();
  const webkit = await launchWebKit(found);
  const all = (selector, key) =>
    webkit.run((s, k) => [...document.querySelectorAll(s)].map((each) => each[k]), selector, key);
  try {
    await webkit.goto(site.app + COMB);
    await expect
      .poll(() => all('.leaf .word', 'textContent'))
      .toEqual(['00000', '00001', '0001', '001', '01', '1']);

    await webkit.goto(`${site.app}#kind=alphabetic&tab=steps&step=20&v=1`);
    await expect.poll(() => all('.grid', 'tagName')).not.toEqual([]);
    const overflows = await webkit.run(() =>
      [...document.querySelectorAll('.scroll:has(> .grid)')].flatMap((box) => [
        box.scrollWidth - box.clientWidth,
        box.scrollHeight - box.clientHeight,
      ]),
    );
    expect(Math.max(...overflows)).toBe(0);

    const { moodle, player } = moodleOn(site, `${SET}&embed=1&tasks=decode,table`);
    await webkit.goto(`${site.app}${SET}&tasks=huffman`);
    await webkit.type('Codeword for a', '00');
    await webkit.goto(`${site.origin}/course.html`);
    await webkit.back();
    await expect.poll(() => all('.codeword-fields input', 'value')).toEqual(['00', '', '', '', '']);

    await webkit.goto(player());
    await webkit.enterFrame();
    await webkit.type('Message', 'cbacb');
    await webkit.press('Check');
    await webkit.expectText('.standing', 'Your score is saved to the course.');
    await webkit.leaveFrame();
    await webkit.press('Exit activity');
    await webkit.expectText('h1', 'The course');
    await webkit.back();
    await webkit.enterFrame();
    await webkit.expectText('[role=alert]', 'This page is an old copy');
    expect((await all('.practice', 'textContent')).join()).not.toContain('not saved');
    await webkit.press('Reload');
    await expect(async () => {
      await webkit.leaveFrame();
      await webkit.enterFrame();
      expect(await all('.standing p', 'textContent')).toEqual([
        expect.stringContaining('is saved'),
      ]);
    }).toPass({ timeout: 30_000 });
    expect(moodle.resultOf('first')).toEqual({ grade: 50, status: 'incomplete' });
    expect(moodle.faults).toEqual([]);
  } finally {
    await webkit.close();
    site.close();
  }
});

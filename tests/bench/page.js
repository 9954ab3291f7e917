// The page in Chromium: how soon an edit shows, and whether large inputs hold it up.

import { writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { QUIET_FLAGS } from '../browser/flags.js';
import { tableOf } from '../browser/support.js';
import { findChromium } from '../runner/tools.mjs';
import { weightsOf } from '../weights.js';
import { figure } from './measure.js';

const APP = new URL('../../dist/few-ones.html', import.meta.url);
const EDITS = 21;
const TABLE = '.build/bench-table.txt';
const SETTLED = '.top > .result:not(.stale)[aria-busy=false]';

/** In the page: types digits, and times each up to the end of the frame with the new tree. */
async function timeEdits(box, [edits, settled]) {
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const shown = () => document.querySelector(`${settled} .figures`)?.textContent;
  const times = [];
  box.focus();
  for (let edit = 0; edit < edits; edit++) {
    const lineEnd = box.value.indexOf('\n', 100 * edit);
    box.setSelectionRange(lineEnd, lineEnd);
    await new Promise((done) => setTimeout(done, 400));
    const before = shown();
    const start = performance.now();
    document.execCommand('insertText', false, '7');
    await new Promise((done) => {
      const observer = new MutationObserver(() => {
        if ([before, undefined].includes(shown())) return;
        observer.disconnect();
        done();
      });
      observer.observe(document.body, { subtree: true, attributes: true, characterData: true });
    });
    const solved = performance.now();
    await frame();
    times.push([performance.now() - start, performance.now() - solved]);
  }
  return times;
}

function spread(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return [sorted[sorted.length >> 1], sorted.at(-1)].map(figure);
}

async function edits(page, kind) {
  await page.goto(`${APP}#v=1&ones=3&kind=${kind}`);
  await page.fill('textarea', tableOf(weightsOf('log-normal', 256)));
  await page.waitForSelector('.result:not(.stale)[aria-busy=false] .wedge');
  const times = await page.locator('textarea').evaluate(timeEdits, [EDITS, SETTLED]);
  return [
    [`From a key press to the painted tree, ${kind}`, ...spread(times.map(([all]) => all))],
    ['Of that, painting the finished tree', ...spread(times.map(([, paint]) => paint))],
  ];
}

async function longestTask(page, weights) {
  await page.goto(`${APP}#v=1&ones=3`);
  await page.waitForSelector(SETTLED);
  await page.evaluate(() => {
    window.tasks = [];
    new PerformanceObserver((list) => {
      window.tasks.push(...list.getEntries().map(({ duration }) => duration));
    }).observe({ type: 'longtask' });
  });
  // Playwright would hold up the main thread itself, with an upload from memory or a search by role.
  writeFileSync(TABLE, tableOf(weights));
  const steps = [
    () => page.check('input[value=file]'),
    () => page.setInputFiles('input[type=file]', TABLE),
    ...['2', '4', '5'].map((ones) => () => page.fill('input[type=range]', ones)),
    () => page.locator('.wedge.shape').first().click(),
    () => page.click('.col-length button'),
    () => page.fill('input[type=search]', 'w49'),
    ...[2, 3, 4, 5, 6].map((tab) => () => page.click(`[role=tab]:nth-child(${tab})`)),
  ];
  for (const step of steps) {
    await step();
    await page.waitForTimeout(1000);
    await page.waitForSelector(SETTLED);
  }
  const longest = Math.max(0, ...(await page.evaluate(() => window.tasks)));
  const name = `The longest freeze with ${figure(weights.length)} symbols`;
  return [name, '', longest ? figure(longest) : 'under 50'];
}

export async function inBrowser(table) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
  try {
    const fresh = () => browser.newPage({ viewport: { width: 1280, height: 900 } });
    const rows = [
      ...(await edits(await fresh(), 'prefix')),
      ...(await edits(await fresh(), 'alphabetic')),
      await longestTask(await fresh(), table?.weights ?? weightsOf('zipf', 50_000)),
    ];
    return {
      title: `The page, in Chromium ${browser.version().split('.')[0]}`,
      note: `Each of ${EDITS} key presses adds a digit to a weight in a table of 256 symbols, at D = 3. For the last row, a large table is uploaded, solved for D = 2 to 5, unfolded, sorted, searched and shown on every tab. A freeze is a task on the main thread.`,
      head: ['What', 'Median, ms', 'Slowest, ms'],
      rows,
    };
  } finally {
    await browser.close();
  }
}

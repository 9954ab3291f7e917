// Work that is kept on the device, where no course keeps it.

import { expect, test } from 'vitest';
import { readAttemptRecord, readWorkRecord, recordKey } from '../../../web/links/kept.js';
import { noGradebook } from '../../../web/store/gradebooks/gradebook.js';
import { Browser, startPractice } from './browser.js';

const HOMEWORK = { tasks: 'decode,table,huffman', seed: '7', heading: 'Week 3' };
const openIn = (browser, settings = HOMEWORK) =>
  startPractice(browser.newWindow(), settings, noGradebook);

/** The address of a student who has solved these tasks on a device of their own. */
function resultOf(...solved) {
  const student = openIn(new Browser());
  for (const at of solved) student.solve(at);
  return student.state.value;
}

test('the same link gives the same drawn seed and the same work, and another link does not', () => {
  const browser = new Browser();
  const drawing = { ...HOMEWORK, seed: '' };
  const { seed } = openIn(browser, drawing).progress.value;
  const again = openIn(browser, drawing);
  expect(again.progress.value.seed).toBe(seed);
  again.solve(1);
  expect(openIn(browser, drawing).solved()).toEqual([1]);
  const own = new Map([['weights', ['1', '2', '3']]]);
  for (const other of [{ heading: 'Week 4' }, { level: '2' }, { seed: String(seed) }, { own }])
    expect(openIn(browser, { ...drawing, ...other }).solved()).toEqual([]);
});

test('an older address of one’s own leads to the latest work', () => {
  const browser = new Browser();
  const tab = openIn(browser);
  tab.solve(0);
  const bookmark = tab.state.value;
  tab.solve(1);
  const later = openIn(browser, bookmark);
  expect([later.solved(), later.keeping.value]).toEqual([[0, 1], 'kept']);
});

test('a lecturer sees each result as it is, and their own work stays theirs', () => {
  const browser = new Browser();
  const lecturer = openIn(browser);
  lecturer.solve(2);
  for (const solved of [[0, 1], [1]]) {
    lecturer.go(resultOf(...solved));
    lecturer.type(2, 'a look');
    expect([lecturer.solved(), lecturer.keeping.value]).toEqual([solved, 'apart']);
  }
  expect(openIn(browser).solved()).toEqual([2]);
  lecturer.keep();
  expect(openIn(browser).solved()).toEqual([1, 2]);
});

test('work from another device is kept from the first answer on, if there is none here', () => {
  const browser = new Browser();
  const tab = openIn(browser, resultOf(0));
  expect(browser.stored.size).toBe(0);
  tab.solve(1);
  expect(openIn(browser).solved()).toEqual([0, 1]);
});

test.each([true, false])('two tabs lose no credit, whether they hear of it or not: %s', (hear) => {
  const browser = new Browser();
  const [first, second] = [openIn(browser), openIn(browser)];
  first.solve(0);
  if (hear) browser.deliver();
  second.solve(1);
  expect(openIn(browser).solved()).toEqual([0, 1]);
});

test('starting over erases the work in every tab, and keeps the lecturer’s seed', () => {
  const browser = new Browser();
  const first = openIn(browser);
  first.solve(0);
  const second = openIn(browser);
  first.startOver();
  browser.deliver();
  second.type(1, '3');
  expect(openIn(browser).progress.value).toMatchObject({
    seed: 7,
    tasks: Array(3).fill({ best: 0 }),
  });
});

test('with full storage the tasks work, and the page knows that nothing is kept', () => {
  const browser = new Browser();
  const tab = openIn(browser);
  browser.isFull = true;
  tab.solve(0);
  expect([tab.solved(), tab.keeping.value]).toEqual([[0], 'refused']);
  browser.isFull = false;
  tab.solve(1);
  expect([openIn(browser).solved(), tab.keeping.value]).toEqual([[0, 1], 'kept']);
});

test.each([
  [(text) => text.slice(0, -3), 'is damaged'],
  [() => 'null', 'is damaged'],
  [(text) => `2${text.slice(1)}`, 'is from a later version of Few Ones'],
])(
  'a record that cannot be read is told of, and stays until the first change: %#',
  (spoil, why) => {
    const browser = new Browser();
    openIn(browser).solve(0);
    const [[key, text]] = browser.stored;
    browser.stored.set(key, spoil(text));
    const tab = openIn(browser);
    expect(tab.notice.value).toBe(`The progress on this device ${why}, so you start afresh.`);
    expect(browser.stored.get(key)).toBe(spoil(text));
    tab.solve(1);
    expect(openIn(browser).solved()).toEqual([1]);
  },
);

// Devices keep these keys and texts from one release to the next. Never change them.
test('records of version 1 open', () => {
  const browser = new Browser();
  const work =
    '1.DcjLCoJAFADQf7mLVhFNKaXQQrPCZ_giKiImM2f02mPGSIn-PXeHI9_1gtw6mpV88IWneBQilxJ0ICO3mwVNPJGdt__EhHpBk7Vja7VUao4YJNXZiVInIpbtz0NzszULvnPiBEM_ZKlfHiKjwgpdimp8qe30vm4L24AhNIJyBP0ICqOYq_0QJrRrOe31UqUmGJx-fw';
  browser.stored.set('few-ones.work.rvsmkh', work);
  const tab = openIn(browser);
  expect([tab.solved(), tab.progress.value.tasks[1].draft]).toEqual([[0], ['34']]);
  expect(readWorkRecord(work).trail).toHaveLength(3);

  expect(recordKey('attempt', ['/package.html', 'first'])).toBe('few-ones.attempt.b20ztl');
  expect(
    readAttemptRecord(
      '1.NY7LDoIwFET_5S5cGWNFo5K4AFHD0_CK0Y2pUAEpj7RFS4z_Li6c3cwszuFdtUFy1udMjt6AhSBVK0CFUpFrGEPLmowRzocFTex-6Ylwxnvn_AoRdjyRyKmx286rglIvKq9WEFsBMkx35euHo54VJyuMqO_6eew-LoFW0pLamC7CW2XG9V5mpjYweNIwAqqijCHHdUpSswb1jiknw4efJAVVsO5XSC20QQ4t16vpP58v',
    ),
  ).toEqual({
    attempt: 'k3x9',
    progress: readWorkRecord(work).progress,
    score: 33,
    handedIn: false,
    saved: true,
    sentAt: 1_798_000_000_000,
  });
});

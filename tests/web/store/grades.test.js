// Random days in the life of students who share one computer, in a course with Moodle's habits.

import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { scormGradebook } from '../../../web/store/gradebooks/scorm.js';
import { Moodle, moodleApi } from '../../moodle.js';
import { Browser, startPractice } from './browser.js';

const TASKS = 'decode,table,huffman,ones';
const WRITING = ['ready', 'saved', 'failed', 'unanswered'];

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

class Day {
  moodle = new Moodle();
  browser = new Browser();
  tabs = [];
  /** The pages that were left, as the browser's cache holds them. */
  cached = [];
  /** For each attempt, the tasks that were solved on a page that offered to save them. */
  earned = new Map();
  /** The attempts that the student handed in. */
  handedIn = new Set();

  /** Asks the server for a page. It is shown later, and its values may be old by then. */
  request(student, options) {
    return { student, ...this.moodle.enter(student, options), loadedAt: Date.now() };
  }

  show(served, type) {
    const commit = (body) => this.moodle.commit(served.student, served.attempt, body);
    const sendBeacon = (_, body) => {
      try {
        commit(body);
      } catch {
        // Nobody hears what became of a beacon.
      }
      return true;
    };
    const loadedAt = type === 'back_forward' ? Date.now() : served.loadedAt;
    const performance = { now: () => Date.now() - loadedAt, getEntriesByType: () => [{ type }] };
    const player = { performance, document: {}, navigator: { sendBeacon } };
    player.API = moodleApi(served.values, commit, player);
    this.launch({ served, player, id: `${served.student} ${served.attempt}` });
  }

  launch(tab) {
    const { player } = tab;
    const page = Object.assign(this.browser.newWindow(), {
      parent: player,
      performance: player.performance,
      navigator: { onLine: true },
      location: { pathname: '/package.html' },
    });
    const app = startPractice(page, { tasks: TASKS }, (device) => scormGradebook(page, device));
    this.tabs.push({ ...tab, app, solvedHere: [] });
  }

  close(tab) {
    tab.player.isLeaving = true;
    tab.app.visit.leave();
    tab.player.isLeaving = false;
    tab.app.dispose();
    this.tabs.splice(this.tabs.indexOf(tab), 1);
  }

  earnedIn({ id }) {
    if (!this.earned.has(id)) this.earned.set(id, new Set());
    return this.earned.get(id);
  }

  check() {
    expect(this.moodle.faults).toEqual([]);
    for (const tab of this.tabs) {
      const { app, served } = tab;
      const { grade = 0, status } = this.moodle.resultOf(served.student, served.attempt);
      const earned = this.earnedIn(tab);
      const strange = app.solved().filter((at) => !earned.has(at) && !tab.solvedHere.includes(at));
      expect(strange, 'credit from another student or attempt').toEqual([]);
      expect(grade, 'a grade that was not earned').toBeLessThanOrEqual(25 * earned.size);
      if (app.saving.value === 'saved')
        expect(grade, 'a false "saved"').toBeGreaterThanOrEqual(25 * app.solved().length);
      const isFinished = ['completed', 'passed'].includes(status);
      if (app.saving.value === 'closed') expect(isFinished, 'a false "handed in"').toBe(true);
      if (isFinished)
        expect(grade === 100 || this.handedIn.has(tab.id), 'finished early').toBe(true);
    }
  }
}

/** The moves that need no open tab. `n` is a random number. */
const ANYWHERE = {
  enter: (day) => day.show(day.request('first'), 'navigate'),
  enterAsAnother: (day) => day.show(day.request('second'), 'navigate'),
  preview: (day) => day.show(day.request('first', { isPreview: true }), 'navigate'),
  newAttempt: (day) => day.show(day.request('first', { isNewAttempt: true }), 'navigate'),
  back(day, n) {
    if (day.cached.length > 0) day.show(day.cached[n % day.cached.length], 'back_forward');
  },
  breakServer(day, n) {
    day.moodle.server = ['failing', 'unreachable', 'mute'][n % 3];
  },
  mendServer(day) {
    day.moodle.server = 'working';
  },
};

const IN_A_TAB = {
  solve(day, tab, n) {
    // A tab may learn only now that it is out of date.
    tab.app.solve(n % 4);
    if (WRITING.includes(tab.app.saving.value) || tab.app.saving.value === 'closed')
      day.earnedIn(tab).add(n % 4);
    tab.solvedHere.push(n % 4);
  },
  fail: (_, { app }, n) => app.fail(n % 4),
  type: (_, { app }, n) => app.type(n % 4, String(n)),
  saveAgain(day, { app }) {
    app.report(app.progress.value);
    if (day.moodle.server === 'working')
      expect(['failed', 'unanswered'], 'Save again mends it').not.toContain(app.saving.value);
  },
  handIn(day, tab) {
    if (WRITING.includes(tab.app.saving.value)) day.handedIn.add(tab.id);
    tab.app.visit.handIn();
  },
  exit(day, tab) {
    day.close(tab);
    day.cached.push(tab.served);
  },
  // A browser asks for the new page before it tells the old one to go.
  reload(day, tab) {
    const served = day.request(tab.served.student);
    vi.advanceTimersByTime(10);
    day.close(tab);
    day.show(served, 'reload');
  },
  reloadFrame(day, tab) {
    day.close(tab);
    day.launch(tab);
  },
};

const OFTEN = ['enter', 'solve', 'solve', 'solve', 'exit', 'saveAgain', 'mendServer'];
const moves = fc.array(
  fc.record({
    name: fc.constantFrom(...Object.keys({ ...ANYWHERE, ...IN_A_TAB }), ...OFTEN),
    tab: fc.nat(5),
    n: fc.nat(11),
    // A tab in the background may hear late of what another has stored.
    isHeard: fc.boolean(),
  }),
  { maxLength: 40, size: 'max' },
);

function live(day, list) {
  for (const { name, tab, n, isHeard } of list) {
    vi.advanceTimersByTime(1000);
    if (name in ANYWHERE) ANYWHERE[name](day, n);
    else if (day.tabs.length > 0) IN_A_TAB[name](day, day.tabs[tab % day.tabs.length], n);
    if (isHeard || day.browser.isFull) day.browser.deliver();
    day.check();
  }
}

test.each(['free', 'full'])('no grade falls and no claim is false, with storage %s', (storage) =>
  fc.assert(
    fc.property(moves, (list) => {
      const day = new Day();
      day.browser.isFull = storage === 'full';
      live(day, [{ name: 'enter' }, ...list]);
    }),
    { seed: 1, numRuns: 200 },
  ),
);

test('whatever went wrong in an open attempt, the next visit saves all that was solved', () =>
  fc.assert(
    fc.property(moves, (list) => {
      const day = new Day();
      const inOneAttempt = list.filter(({ name }) => !['newAttempt', 'handIn'].includes(name));
      live(day, [{ name: 'enter' }, ...inOneAttempt, { name: 'mendServer' }, { name: 'enter' }]);
      const earned = day.earnedIn({ id: 'first 0' });
      expect(day.moodle.resultOf('first').grade ?? 0).toBe(25 * earned.size);
    }),
    { seed: 1, numRuns: 200 },
  ));

import type { Gradebook, Saving } from './gradebook.js';

type Call = 'Initialize' | 'GetValue' | 'SetValue' | 'Commit' | 'Finish';
type Api = Record<`LMS${Call}`, (...args: string[]) => unknown>;

const STATUS = 'cmi.core.lesson_status';
const SCORE = 'cmi.core.score.raw';

function apiAbove(start: Window | null): Api | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as Window & { API?: Api };
      if (API?.LMSInitialize) return API;
    } catch {
      // A window of another origin, with perhaps one of ours above it.
    }
  }
  return undefined;
}

/** The SCORM 1.2 run-time of the course system that launched this package. */
export function scormGradebook(): Gradebook {
  const api = apiAbove(window) ?? apiAbove(top?.opener);
  const call = (name: Call, ...args: string[]): string => {
    try {
      return String(api?.[`LMS${name}`](...args) ?? '');
    } catch {
      return '';
    }
  };
  const get = (key: string): string => call('GetValue', key);
  const set = (key: string, value: string): boolean => call('SetValue', key, value) === 'true';
  const commit = (results: boolean[]): Saving =>
    call('Commit', '') === 'true' && !results.includes(false) ? 'saved' : 'failed';

  /** Set while nothing may be written. */
  let barred: Saving | undefined = 'unreached';
  let running = false;
  let best = 0;
  let done = false;
  // An attempt is kept open until it is done. `completed` ends it, so it comes after the score.
  const status = (): boolean[] => [
    set('cmi.core.exit', done ? '' : 'suspend'),
    set(STATUS, done ? 'completed' : 'incomplete'),
  ];

  return {
    open(resume) {
      running = call('Initialize', '') === 'true';
      if (!running) return 'unreached';
      barred = ['review', 'browse'].includes(get('cmi.core.lesson_mode')) ? 'review' : undefined;
      best = Number(get(SCORE)) || 0;
      done = ['completed', 'passed'].includes(get(STATUS));
      const stored = get('cmi.suspend_data');
      // Moodle would complete an attempt whose status was never set.
      const saving = barred ?? (commit(status()) === 'saved' ? 'ready' : 'failed');
      if (stored) resume(stored);
      return saving;
    },
    save(score, progress) {
      if (barred) return barred;
      // The last score stands, and Moodle takes it for a percentage whatever the maximum.
      best = Math.max(best, Math.round(score * 100));
      done ||= score === 1;
      return commit([
        set('cmi.suspend_data', progress),
        set('cmi.core.score.min', '0'),
        set('cmi.core.score.max', '100'),
        set(SCORE, String(best)),
        ...status(),
      ]);
    },
    close(handedIn) {
      if (handedIn && !barred) {
        done = true;
        // The visit stays open, so that the student can try again.
        if (commit(status()) === 'failed') return 'failed';
      }
      const finished = !running || call('Finish', '') === 'true';
      running = false;
      barred ??= finished && handedIn ? 'closed' : 'unreached';
      return barred;
    },
  };
}

// The calls of SCORM 1.2, made so that their results can be believed.

export const ATTEMPT = 'cmi.core.lesson_location';
export const PROGRESS = 'cmi.suspend_data';
export const MIN = 'cmi.core.score.min';
export const MAX = 'cmi.core.score.max';
export const SCORE = 'cmi.core.score.raw';
export const EXIT = 'cmi.core.exit';
export const STATUS = 'cmi.core.lesson_status';

/** The order of writing. A status of `completed` ends the attempt, so it comes last. */
const KEYS = [ATTEMPT, PROGRESS, MIN, MAX, SCORE, EXIT, STATUS] as const;
type Key = (typeof KEYS)[number];
export type Values = Partial<Record<Key, string>>;
export type Receipt = 'saved' | 'failed' | 'unanswered';

type Call = 'Initialize' | 'GetValue' | 'SetValue' | 'Commit' | 'Finish';

/** The window of the course that holds the API. */
interface Player extends Window {
  API: Record<`LMS${Call}`, (...args: string[]) => unknown>;
  /**
   * The values that the course has not confirmed. They are noted here and not in our frame, because
   * the API goes on showing them as stored when only the frame is reloaded.
   */
  fewOnesUnconfirmed?: Values;
}

/** Moodle rounds grades to five decimals, so a millionth changes none. */
const nearNumber = (value: string): string => Math.abs(Number(value) - 1e-6).toFixed(6);

/**
 * Moodle sends only the values that changed, and counts them as sent even if the request fails. To
 * send a value again, we first commit a different one. It may be stored, so it must mean the same.
 */
const STAND_INS: Record<Key, (value: string) => string> = {
  [ATTEMPT]: (value) => `${value} `,
  [PROGRESS]: (value) => `${value} `.slice(0, 4096),
  [MIN]: nearNumber,
  [MAX]: nearNumber,
  [SCORE]: nearNumber,
  [EXIT]: (value) => (value === '' ? 'suspend' : value),
  // `incomplete` would reopen the attempt, if the course did get the first request.
  [STATUS]: (value) => (value === 'completed' ? 'passed' : value),
};

function playerAbove(start: Window | null | undefined): Player | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      if ((frame as Partial<Player>).API?.LMSInitialize) return frame as Player;
    } catch {
      // This window has another origin, but one above it may have ours.
    }
  }
  return undefined;
}

/** Gives a duration as HHHH:MM:SS. */
function timespan(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  return [Math.min(seconds / 3600, 9999), (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');
}

export class Runtime {
  /** When the course began to load its page. What the API tells us may be as old as that. */
  readonly loadedAt: number;
  /** Whether the browser restored the course's page, with the values of an earlier time in it. */
  readonly isFromHistory: boolean;
  /** Whether an earlier frame has written through this same page of the course. */
  readonly isUsed: boolean;
  private readonly startedAt: number;
  /** A course that was loaded offline, as in a phone app, needs no network to save. */
  private readonly needsNetwork: boolean;

  /** Looks for the API in the windows around the page, and in the window that opened them. */
  static find(page: Window): Runtime | undefined {
    const player = playerAbove(page) ?? playerAbove(page.top?.opener);
    return player && new Runtime(page, player);
  }

  private constructor(
    private readonly page: Window,
    private readonly player: Player,
  ) {
    const { performance, document } = player;
    const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    this.loadedAt = Date.now() - performance.now();
    this.isFromHistory = load?.type === 'back_forward' || Reflect.get(document, 'wasDiscarded');
    this.isUsed = player.fewOnesUnconfirmed !== undefined;
    this.startedAt = page.performance.now();
    this.needsNetwork = page.navigator.onLine;
  }

  /** Returns whether the course answers. It may be running already, if our frame was reloaded. */
  start(): boolean {
    return this.call('Initialize', '') === 'true' || this.get(STATUS) !== '';
  }

  get(key: string): string {
    return this.call('GetValue', key).trim();
  }

  get unconfirmed(): Values {
    try {
      return this.player.fewOnesUnconfirmed ?? {};
    } catch {
      // The window that opened ours has gone on to another site.
      return {};
    }
  }

  /** Gives up sending these again, because another tab has saved them. */
  forget(...keys: Key[]): void {
    for (const key of keys) delete this.unconfirmed[key];
  }

  /** Commits `changes`, together with all that earlier commits may have lost. */
  write(changes: Values): Receipt {
    const lost = this.unconfirmed;
    const values = { ...lost, ...changes };
    const standIns = KEYS.flatMap((key) => {
      const value = lost[key];
      const standIn = value !== undefined && value === values[key] && STAND_INS[key](value);
      return standIn && standIn !== value ? [[key, standIn]] : [];
    });
    if (standIns.length > 0) this.commit(Object.fromEntries(standIns));
    const receipt = this.commit(values);
    try {
      this.player.fewOnesUnconfirmed = receipt === 'saved' ? {} : values;
    } catch {
      // As above. The commit has failed too, and the student is told.
    }
    return receipt;
  }

  /** Ends the visit, and tells the course how long it took. */
  finish(isTimed: boolean): void {
    if (isTimed) this.setTime();
    this.call('Finish', '');
  }

  reload(): void {
    const { location } = this.player;
    // Moodle's page is the answer to a form. Reloading it can start another attempt, and fails in
    // WebKit. The address that Moodle gave our frame has all that is needed to ask for the page anew.
    const launch = this.page.frameElement?.getAttribute('src') ?? '';
    const [, query] = launch.split('/mod/scorm/loadSCO.php');
    if (query && !location.search) location.replace(location.pathname + query);
    else location.reload();
  }

  private call(name: Call, ...args: string[]): string {
    try {
      return String(this.player.API[`LMS${name}`](...args) ?? '');
    } catch {
      return '';
    }
  }

  private setTime(): void {
    const spent = this.page.performance.now() - this.startedAt;
    this.call('SetValue', 'cmi.core.session_time', timespan(spent));
  }

  private commit(values: Values): Receipt {
    const results = KEYS.flatMap((key) => {
      const value = values[key];
      return value === undefined ? [] : this.call('SetValue', key, value);
    });
    const usedBeacon = this.watchBeacon(() => results.push(this.call('Commit', '')));
    if (results.some((result) => result !== 'true')) return 'failed';
    const isOffline = this.needsNetwork && !this.page.navigator.onLine;
    return usedBeacon || isOffline ? 'unanswered' : 'saved';
  }

  /**
   * Runs `commit`, and returns whether the course sent a beacon meanwhile. Moodle does so when its
   * request fails, and then reports success, although nobody learns whether a beacon arrives.
   */
  private watchBeacon(commit: () => void): boolean {
    let used = false;
    let restore = (): void => {};
    try {
      const { navigator } = this.player;
      const { sendBeacon } = navigator;
      navigator.sendBeacon = (...args) => {
        used = true;
        return sendBeacon.apply(navigator, args);
      };
      restore = () => {
        navigator.sendBeacon = sendBeacon;
      };
    } catch {
      // The commit goes ahead unwatched.
    }
    commit();
    restore();
    return used;
  }
}

// One visit to a SCORM 1.2 course.
//
// A course gives each page its own copy of the stored values, and the last write wins. These rules
// keep a grade from falling and a finished attempt from reopening:
//
// 1. A page from the browser's history writes nothing, and neither does a preview or a review.
// 2. An attempt gets a random name, which the course stores. Tabs that read the same name share a
//    record on the device, and take up its score before they write. A new attempt and another
//    student have another name, so they start empty.
// 3. A page writes nothing once a tab with another name has sent something since the page was loaded.
//    It cannot tell whether that tab is in the same attempt.
// 4. A score is written only if it is higher, and `incomplete` only if there is no status yet.
// 5. A tab that has fallen behind another says nothing when it is closed.

import { signal } from '@preact/signals';
import {
  type AttemptRecord,
  NO_SCORE,
  readAttemptRecord,
  recordKey,
  writeRecord,
} from '../../links/kept.js';
import type { Device } from '../device.js';
import type { Gradebook, Saving, Student, Visit } from './gradebook.js';
import {
  ATTEMPT,
  EXIT,
  MAX,
  MIN,
  PROGRESS,
  Runtime,
  SCORE,
  STATUS,
  type Values,
} from './scormRuntime.js';

const WRITABLE: Saving[] = ['ready', 'saved', 'failed', 'unanswered'];
const FINISHED = ['completed', 'passed'];
const UNSTARTED = ['', 'not attempted', 'browsed'];

class CourseVisit implements Gradebook, Visit {
  readonly saving = signal<Saving>('unreached');
  readonly visit = this;
  private student!: Student;
  private key = '';
  /** What this tab knows of the attempt, its own unsaved work included. */
  private known = { attempt: '', score: NO_SCORE, handedIn: false, saved: true, sentAt: 0 };
  /** The device's record of this attempt, as this tab last read or wrote it. */
  private seen: string | undefined;
  /** Whether the device's storage took this tab's last record. */
  private isShared = false;
  /** Who made the last change that this tab has not sent. */
  private unsent: 'this tab' | 'another tab' | undefined;
  /** Whether leaving should end the visit. Moodle completes an unstarted attempt if it does. */
  private mayFinish = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly device: Device,
    private readonly address: string,
  ) {}

  place(): undefined {
    return undefined;
  }

  open(student: Student): void {
    const { runtime, known } = this;
    this.student = student;
    if (!runtime.start()) return;
    const [stored, mode] = [runtime.get(PROGRESS), runtime.get('cmi.core.lesson_mode')];
    if (stored) student.resume(stored);
    if (mode === 'browse' || mode === 'review') {
      this.saving.value = mode === 'browse' ? 'preview' : 'review';
      this.mayFinish =
        mode === 'review' && !runtime.isFromHistory && !UNSTARTED.includes(runtime.get(STATUS));
      return;
    }

    this.key = recordKey('attempt', [this.address, runtime.get('cmi.core.student_id')]);
    known.attempt = runtime.get(ATTEMPT) || Math.random().toString(36).slice(2);
    known.score = this.storedScore();
    this.saving.value = 'ready';
    this.mayFinish = true;
    this.catchUp();
    // If only our frame was reloaded, what other tabs did earlier is known from the storage alone.
    const hasForgotten = runtime.isUsed && !this.device.isWritable();
    if (runtime.isFromHistory || hasForgotten) this.stop('outdated');
    this.device.watch(() => this.catchUp());
    // Progress that could not be read stays in the course until the student does something.
    this.send(!stored || this.seen !== undefined);
  }

  catchUp(): void {
    const text = this.device.read(this.key);
    if (!this.isWritable || text === undefined || text === this.seen) return;
    let record: AttemptRecord;
    try {
      record = readAttemptRecord(text);
    } catch {
      // The course's own values stand, and the next change replaces the record.
      return;
    }
    if (record.attempt !== this.known.attempt) {
      if (record.sentAt > this.runtime.loadedAt) this.stop('outdated');
      return;
    }
    const { progress, ...theirs } = record;
    const score = Math.max(this.known.score, theirs.score);
    const handedIn = this.known.handedIn || theirs.handedIn;
    const saved = theirs.saved && score === theirs.score && handedIn === theirs.handedIn;
    this.known = { ...theirs, score, handedIn, saved };
    this.seen = text;
    this.unsent = 'another tab';
    this.student.resume(progress);
    if (saved) this.runtime.forget(SCORE, STATUS);
    if (saved && handedIn) this.stop('closed');
    // Together, two tabs may have solved more than either has saved.
    this.raiseToSolved();
    if (this.isWritable && this.known.score !== NO_SCORE)
      this.saving.value = this.known.saved ? 'saved' : 'unanswered';
  }

  noteEdit(): void {
    this.unsent = 'this tab';
    this.share();
  }

  save(): void {
    if (this.student.report().answered) this.raise(0, false);
    // The device comes first, because the student may close a page that waits for the course.
    this.share();
    this.send(true);
  }

  handIn(): void {
    this.catchUp();
    this.raise(0, true);
    this.save();
  }

  leave(): void {
    this.catchUp();
    const hasLost = Object.keys(this.runtime.unconfirmed).length > 0;
    const hasNews = this.unsent === 'this tab' || (hasLost && this.unsent === undefined);
    // On a reload the next page is made before this runs, and only the device can tell it of a score.
    if (hasNews && (this.known.saved || this.isShared)) this.send(this.seen !== undefined);
    if (this.mayFinish && this.unsent !== 'another tab') this.runtime.finish(this.isWritable);
    this.mayFinish = false;
    // If this page is ever seen again, it has come from the browser's back/forward cache.
    this.stop('outdated');
  }

  reload(): void {
    this.runtime.reload();
  }

  private get isWritable(): boolean {
    return WRITABLE.includes(this.saving.peek());
  }

  /** Ends all writing by this page. */
  private stop(reason: 'outdated' | 'closed'): void {
    if (!this.isWritable) return;
    this.saving.value = reason;
    this.mayFinish = false;
  }

  private storedScore(): number {
    const score = Number.parseFloat(this.runtime.get(SCORE));
    return Number.isFinite(score) ? Math.min(Math.round(score), 100) : NO_SCORE;
  }

  private raise(score: number, handsIn: boolean): void {
    const { known } = this;
    if (score > known.score || (handsIn && !known.handedIn)) known.saved = false;
    known.score = Math.max(known.score, score);
    known.handedIn ||= handsIn;
  }

  /** The score is a percentage, because Moodle takes it for one whatever the maximum. */
  private raiseToSolved(): void {
    const { solved, total } = this.student.report();
    if (solved > 0) this.raise(Math.round((100 * solved) / total), false);
  }

  /** The values that differ from those in this page's copy of the course's. */
  private changes(withProgress: boolean): Values {
    const { runtime } = this;
    const { attempt, score, handedIn } = this.known;
    const status = runtime.get(STATUS);
    const isDone = handedIn || score === 100;
    const values: Values = { [EXIT]: isDone || FINISHED.includes(status) ? '' : 'suspend' };
    if (runtime.get(ATTEMPT) !== attempt) values[ATTEMPT] = attempt;
    if (withProgress) values[PROGRESS] = this.student.report().progress;
    if (score > this.storedScore())
      Object.assign(values, { [MIN]: '0', [MAX]: '100', [SCORE]: String(score) });
    if (isDone && !FINISHED.includes(status)) values[STATUS] = 'completed';
    else if (UNSTARTED.includes(status)) values[STATUS] = 'incomplete';
    return values;
  }

  private send(withProgress: boolean): void {
    if (!this.isWritable) return;
    const { runtime, known } = this;
    this.raiseToSolved();
    const changes = this.changes(withProgress);
    const sent = { ...runtime.unconfirmed, ...changes };
    const receipt = runtime.write(changes);
    const isGraded = SCORE in sent || STATUS in sent;
    if (isGraded) known.sentAt = Date.now();
    known.saved ||= receipt === 'saved' || !isGraded;
    this.unsent = undefined;
    this.saving.value = receipt === 'saved' && known.score === NO_SCORE ? 'ready' : receipt;
    // A tab that was only opened leaves no record, so that it cannot put another out of date.
    if (this.seen !== undefined || SCORE in sent) this.share();
    if (receipt !== 'saved' || !known.handedIn) return;
    runtime.finish(true);
    this.stop('closed');
  }

  /** Tells the other tabs, and the next visit, what this tab knows. */
  private share(): void {
    if (!this.isWritable) return;
    if (this.seen === undefined) this.known.sentAt = Date.now();
    this.seen = writeRecord({ ...this.known, progress: this.student.report().progress });
    this.isShared = this.device.write(this.key, this.seen);
  }
}

/** The course that launched this package. Returns undefined if the package can reach none. */
export function scormGradebook(page: Window, device: Device): Gradebook | undefined {
  const runtime = Runtime.find(page);
  return runtime && new CourseVisit(runtime, device, page.location.pathname);
}

/** For a package that finds no course. It may still be inside one, so the device keeps nothing. */
export function unreachedGradebook(): Gradebook {
  return { saving: signal('unreached'), place: () => undefined, open() {}, save() {} };
}

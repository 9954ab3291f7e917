// The work on one assignment, and its copy on the device.
//
// 1. The device holds one piece of work for each assignment, and every tab shows that one.
// 2. An address holds a copy of the work. If the copy came from the device's work, that work goes on.
// 3. Any other copy is shown as it is, and stays apart from the device's work. So a lecturer can open
//    one student's result after another. It becomes the device's work when the user says so, or
//    answers a task on a device that holds no work yet.

import { checksum } from '../links/deflate.js';
import { readWorkRecord, writeRecord } from '../links/kept.js';
import { readProgress, writeProgress } from '../links/progress.js';
import { failureOf } from '../model/failure.js';
import { freshProgress, merged, type Progress } from '../model/progress.js';
import type { TaskSet } from '../state/taskSet.js';
import type { Device } from './device.js';

/** An address that is more changes old than this is taken for a stranger's, which loses nothing. */
const TRAIL_LENGTH = 500;

export type Keeping =
  /** The work is on the device. */
  | 'kept'
  /** The browser refuses to store it. */
  | 'refused'
  /** The work came with the link, and the device's own work is left alone. */
  | 'apart'
  /** Keeping the work is up to a course. */
  | 'course';

/** Where on a device an assignment's work is kept. */
export interface Slot {
  device: Device;
  key: string;
}

export class Work {
  progress: Progress;
  /** The progress as an address or a course holds it. */
  text = '';
  /** What is wrong with the device's record, such as "is damaged". */
  fault: string | undefined;
  /** Whether some of the work was done on the device before this visit. */
  isRestored = false;
  private trail: string[] = [];
  private isApart = false;
  private isRefused = false;
  /** The device's record, as this page last read or wrote it. */
  private seen: string | undefined;

  /** `linked` is the progress in the address. In a course there is no `slot`. */
  constructor(
    readonly set: TaskSet,
    public slot: Slot | undefined,
    linked?: { progress: Progress; text: string },
  ) {
    this.progress = freshProgress(set.types, set.level, set.seed);
    this.refresh();
    if (linked && !this.hasBeen(linked.text)) {
      this.progress = linked.progress;
      this.trail = [checksum(linked.text)];
      this.isApart = true;
      if (linked.progress.changes === 0) this.isApart = this.hasOwnWork();
    }
    this.isRestored = !this.isApart && this.progress.changes > 0;
    // Even untouched work is stored, so that its seed is. A faulty record stays until the first change.
    if (this.fault) this.note(this.progress);
    else this.change(this.progress);
  }

  get keeping(): Keeping {
    if (!this.slot) return 'course';
    if (this.isRefused) return 'refused';
    return this.isApart ? 'apart' : 'kept';
  }

  /** Whether a state that names this set and this progress shows this very work. */
  isShownBy({ types, level, seed }: TaskSet, text: string): boolean {
    const isSameSet = types.join() === this.set.types.join() && level === this.set.level;
    return isSameSet && seed === this.progress.seed && text === this.text;
  }

  /** Whether the text is this work's progress, now or at an earlier time. */
  hasBeen(text: string): boolean {
    return this.trail.includes(checksum(text));
  }

  /** Takes up what another tab has stored. Returns whether there was anything. */
  refresh(): boolean {
    const text = this.slot?.device.read(this.slot.key);
    if (this.isApart || text === this.seen) return false;
    this.seen = text;
    const own = this.load();
    if (!own) return false;
    this.trail = own.trail;
    this.note(own.progress);
    return true;
  }

  change(progress: Progress): void {
    this.note(progress);
    if (!this.slot) return;
    const { device, key } = this.slot;
    if (this.isApart) {
      this.isRefused = !device.isWritable();
      return;
    }
    this.seen = writeRecord({ progress: this.text, trail: this.trail });
    this.isRefused = !device.write(key, this.seen);
  }

  /** Makes work that came with the link the device's, with the credit that the device already has. */
  keep(): void {
    const own = this.load();
    const changes = Math.max(this.progress.changes, own?.progress.changes ?? 0) + 1;
    this.isApart = false;
    this.trail = [...(own?.trail ?? []), ...this.trail];
    this.change(merged(own?.progress ?? this.progress, { ...this.progress, changes }));
  }

  /** Keeps work that came with the link, if the device has none that it could disturb. */
  keepIfFirst(): void {
    if (this.isApart && !this.hasOwnWork()) this.keep();
  }

  startOver(): void {
    const { types, level, seed } = this.set;
    this.trail = [];
    this.isApart = false;
    this.change(freshProgress(types, level, seed));
  }

  /** Takes the work off the device. Work from an earlier visit may be another student's, and goes. */
  leaveDevice(): void {
    this.slot?.device.remove(this.slot.key);
    this.slot = undefined;
    if (this.isRestored) this.startOver();
  }

  private note(progress: Progress): void {
    this.progress = progress;
    this.text = writeProgress(progress);
    if (!this.hasBeen(this.text)) this.trail.push(checksum(this.text));
    // The first entry stays, because it may be the link that the lecturer handed out.
    this.trail.splice(1, Math.max(0, this.trail.length - TRAIL_LENGTH));
  }

  private hasOwnWork(): boolean {
    return Boolean(this.load()?.progress.changes);
  }

  private load(): { progress: Progress; trail: string[] } | undefined {
    const text = this.slot?.device.read(this.slot.key);
    if (text === undefined) return undefined;
    try {
      const { progress, trail } = readWorkRecord(text);
      return { progress: readProgress(progress, this.set), trail };
    } catch (error) {
      this.fault = failureOf(error).message;
      return undefined;
    }
  }
}

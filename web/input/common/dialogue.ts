import { AmbiguousError, invalid, show } from '../../model/failure.js';
import type { Reading, ReadOptions } from '../../model/table.js';
import type { Row } from './grid.js';
import { skipped } from './notes.js';
import { isSetting, type Setting, settingOf, withSetting } from './settings.js';

/** One answer to a question. Its id is kept in share links, so it must never change. */
export interface Option<T> {
  id: string;
  label: string;
  value: T;
}

/** How far the reader has come, which a preview shows even if the next stage fails. */
export interface Seen {
  /** The value that each setting has in effect, whether it was chosen or found. */
  found: Partial<Record<Setting, string | number>>;
  sheets: string[];
  text: string;
  /** With a row for each symbol, once the table has been turned so. */
  rows?: Row[];
  skipped: Row[];
  /** Places in `rows` that turned out to be totals. */
  totals: number[];
}

/** What the stages of one read share: the user's choices, and the notes that go back. */
export class Dialogue {
  readonly notes: string[] = [];
  readonly alternatives: Reading[] = [];
  readonly seen: Seen = { found: {}, sheets: [], text: '', skipped: [], totals: [] };
  readonly reading: string;
  readonly encoding: string | undefined;
  private readonly used: string[];

  /** Only a read that is `watched` keeps its rows, which take much memory. */
  constructor(
    options?: ReadOptions,
    readonly watched = false,
  ) {
    this.reading = String(options?.reading ?? '');
    this.encoding = options?.encoding ?? this.setting('encoding');
    this.used = this.reading.split('.').filter(isSetting);
  }

  /** The option that the user chose. If there is none yet, throws the question. */
  choose<T>(question: string, options: Option<T>[]): T {
    const given = this.reading.split('.');
    const chosen = options.find(({ id }) => given.includes(id));
    if (chosen) {
      this.used.push(chosen.id);
      this.notes.push(`Read as chosen: ${chosen.label}.`);
      return chosen.value;
    }
    throw new AmbiguousError(
      question,
      options.map(({ id, label }) => ({ reading: [...this.used, id].join('.'), label })),
    );
  }

  setting(key: Setting, values?: readonly string[]): string | undefined {
    const value = settingOf(this.reading, key);
    if (value === undefined || !values || values.includes(value)) return value;
    throw invalid(`The reading ${show(`${key}-${value}`)} takes only: ${values.join(', ')}.`);
  }

  /** A setting that counts lines, columns or sheets. */
  number(key: Setting): number | undefined {
    const value = this.setting(key);
    if (value === undefined) return undefined;
    if (/^\d+$/.test(value)) return Number(value);
    throw invalid(`The reading ${show(`${key}-${value}`)} needs a whole number.`);
  }

  /** This reading with one setting changed. */
  varied(key: Setting, value: string | number, label: string): Reading {
    return { reading: withSetting(this.reading, key, value), label };
  }

  offer(key: Setting, value: string | number, label: string): void {
    this.alternatives.push(this.varied(key, value, label));
  }

  skip(what: string, rows: readonly Row[]): void {
    if (rows.length === 0) return;
    this.notes.push(skipped(what, rows));
    if (this.watched) this.seen.skipped = this.seen.skipped.concat(rows);
  }

  see(rows: Row[]): void {
    if (this.watched) this.seen.rows = rows;
  }
}

import { AmbiguousError, invalid, show } from '../../model/failure.js';
import type { Reading, ReadOptions } from '../../model/table.js';
import { type Row, rowText } from '../table/row.js';
import { isSetting, type Setting, settingOf, withSetting } from './settings.js';

/** One answer to a question. Links store its id, so the id must never change. */
export interface Option<T> {
  id: string;
  label: string;
  value: T;
}

/** What a stage of the reader reports to a preview. */
export interface Report {
  /** The value that a setting has in effect, whether the user chose it or the reader did. */
  found?: Partial<Record<Setting, string | number>>;
  sheets?: string[];
  text?: string;
  /** The rows of the table so far. In the last such report there is one row for each entry. */
  rows?: Row[];
  skipped?: Row[];
  /** The indexes of the entries that turned out to be totals. */
  totals?: number[];
}

/** What the stages of one read share: the user's choices, and the notes and offers that go back. */
export class Dialogue {
  readonly notes: string[] = [];
  readonly alternatives: Reading[] = [];
  readonly reading: string;
  readonly encoding: string | undefined;
  /** The table is read for the lengths of its codewords, and not for its weights. */
  readonly wantsLengths: boolean = false;
  private readonly used: string[];

  /** Only a preview passes `report`. It returns nothing, so it cannot steer the parsing. */
  constructor(
    options?: ReadOptions,
    readonly report?: (report: Report) => void,
  ) {
    this.reading = String(options?.reading ?? '');
    this.encoding = options?.encoding ?? this.setting('encoding');
    this.used = this.reading.split('.').filter(isSetting);
  }

  /** The user has answered the question of which column holds the weights. */
  get hasChosenColumn(): boolean {
    return this.reading.includes('column-');
  }

  /** Returns the option that the user chose, or else throws the question, with `others` first. */
  choose<T>(question: string, options: Option<T>[], others: Reading[] = []): T {
    const chosen = options.find(({ id }) => this.reading.split('.').includes(id));
    if (chosen) {
      this.used.push(chosen.id);
      this.notes.push(`You chose: ${chosen.label}.`);
      return chosen.value;
    }
    const readingWith = (id: string): string => [...this.used, id].join('.');
    const answers = options.map(({ id, label }) => ({ reading: readingWith(id), label }));
    throw new AmbiguousError(question, [...others, ...answers]);
  }

  setting(key: Setting, values?: readonly string[]): string | undefined {
    const value = settingOf(this.reading, key);
    if (value === undefined || !values || values.includes(value)) return value;
    throw invalid(`The setting ${show(`${key}-${value}`)} takes only: ${values.join(', ')}.`);
  }

  /** The value of a setting that counts lines, columns or sheets. */
  number(key: Setting): number | undefined {
    const value = this.setting(key);
    if (value === undefined) return undefined;
    if (/^\d+$/.test(value)) return Number(value);
    throw invalid(`The setting ${show(`${key}-${value}`)} must end in a whole number.`);
  }

  /** The present reading with one setting changed. */
  varied(key: Setting, value: string | number, label: string): Reading {
    return { reading: withSetting(this.reading, key, value), label };
  }

  offer(key: Setting, value: string | number, label: string): void {
    this.alternatives.push(this.varied(key, value, label));
  }

  skip(what: string, rows: Row[]): void {
    if (rows.length === 0) return;
    const some = rows.slice(0, 3).map((row) => `line ${row.line}, ${show(rowText(row))}`);
    const more = rows.length > 3 ? `; and ${rows.length - 3} more` : '';
    this.notes.push(`Skipped ${what}: ${some.join('; ')}${more}.`);
    this.report?.({ skipped: rows });
  }
}

/** The first few items of a list that may be long, for a note. */
export function showSome(values: readonly string[]): string {
  const more = values.length > 4 ? ` and ${values.length - 4} more` : '';
  return values.slice(0, 4).join(', ') + more;
}

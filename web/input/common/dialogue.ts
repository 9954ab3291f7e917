import { AmbiguousError } from '../../model/failure.js';

/** One answer to a question. Its id is kept in share links, so it must never change. */
export interface Option<T> {
  id: string;
  label: string;
  value: T;
}

/** What the stages of one read share: the user's choices, and the notes that go back. */
export class Dialogue {
  readonly notes: string[] = [];
  private readonly given: string[];
  private readonly used: string[] = [];

  constructor(reading = '') {
    this.given = String(reading).split('.');
  }

  /** The option that the user chose. If there is none yet, throws the question. */
  choose<T>(question: string, options: Option<T>[]): T {
    const chosen = options.find(({ id }) => this.given.includes(id));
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
}

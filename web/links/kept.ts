// The records that are kept on the student's device, as text. docs/formats.md describes them.

import { invalid } from '../model/failure.js';
import { checksum, deflateText, inflateText } from './deflate.js';

const VERSION = '1';

/** The work on an assignment that no course keeps. */
export interface WorkRecord {
  /** The progress, as `writeProgress` gives it. */
  progress: string;
  /** The checksums of this work's recent states. They tell an own, older address from a stranger's. */
  trail: string[];
}

/** What the tabs of one student know about an attempt in a SCORM course. */
export interface AttemptRecord {
  /** A random name for the attempt, which the course stores too. */
  attempt: string;
  progress: string;
  /** The highest score that any tab has reached, in per cent, or `NO_SCORE`. */
  score: number;
  handedIn: boolean;
  /** Whether the course has confirmed `score` and `handedIn`. */
  saved: boolean;
  /** When the record was made, or a tab last sent a score or a status, in milliseconds since 1970. */
  sentAt: number;
}

export const NO_SCORE = -1;

/** The name in the device's storage. It gives away neither the tasks nor the student. */
export function recordKey(kind: 'work' | 'attempt', identity: unknown[]): string {
  return `few-ones.${kind}.${checksum(JSON.stringify(identity))}`;
}

export function writeRecord(record: WorkRecord | AttemptRecord): string {
  return `${VERSION}.${deflateText(JSON.stringify(record))}`;
}

function readRecord<T>(text: string, isWhole: (record: T) => boolean): T {
  const [, version, body = ''] = /^(\d+)\.(.*)$/.exec(text) ?? [];
  if (Number(version) > Number(VERSION)) throw invalid('is from a later version of Few Ones');
  try {
    const record = JSON.parse(inflateText(body));
    if (version === VERSION && isWhole(record)) return record;
  } catch {
    // Every kind of damage gets the message below.
  }
  throw invalid('is damaged');
}

const isText = (value: unknown): boolean => typeof value === 'string';

/** Throws `InputError`, with a message like those of `readProgress`. */
export function readWorkRecord(text: string): WorkRecord {
  return readRecord<WorkRecord>(text, (record) => [record.progress, ...record.trail].every(isText));
}

/** Throws `InputError`, with a message like those of `readProgress`. */
export function readAttemptRecord(text: string): AttemptRecord {
  return readRecord<AttemptRecord>(
    text,
    ({ attempt, progress, score, handedIn, saved, sentAt }) =>
      [attempt, progress].every(isText) &&
      [handedIn, saved].every((flag) => typeof flag === 'boolean') &&
      [score, sentAt].every(Number.isFinite) &&
      score <= 100,
  );
}

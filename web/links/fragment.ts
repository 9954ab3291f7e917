// The text after #, to and from its fields. docs/links.md describes the format.

import { invalid } from '../model/failure.js';
import { deflateText, inflateText } from './deflate.js';

/** A value for each key. Those of `symbols` and `weights` are lists. */
export type Fields = Map<string, string | string[]>;

export const VERSION = '1';
export const LISTS = ['symbols', 'weights'];
const DEFLATE_FROM = 1500;
/** Some browsers and many mail programs fail on longer addresses. */
const MAX_FRAGMENT = 64_000;
/** Longer state seldom deflates to fit, and trying would hold up the page. */
export const MAX_PLAIN = 400_000;

function encode(text: string): string {
  const wellFormed = text.replace(/\p{Surrogate}/gu, '\uFFFD');
  // Chat programs and Markdown would end the link at these.
  return encodeURIComponent(wellFormed).replace(
    /[!'()*~]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

function decode(key: string, text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw invalid(`“${key}” holds a broken % escape. A per cent sign is written %25.`);
  }
}

/** A value as it stands in a link. */
function writeValue(value: string | string[]): string {
  return Array.isArray(value) ? value.map(encode).join(',') : encode(value).replaceAll('%2C', ',');
}

function readValue(key: string, text: string): string | string[] {
  return LISTS.includes(key) ? text.split(',').map((item) => decode(key, item)) : decode(key, text);
}

function readPairs(text: string): Fields {
  const fields: Fields = new Map();
  for (const pair of text.split('&').filter(Boolean)) {
    const at = pair.indexOf('=');
    const key = pair.slice(0, Math.min(at < 0 ? pair.length : at, 40));
    if (at < 0) throw invalid(`“${key}” has no value. An & inside a value is written %26.`);
    if (fields.has(key)) throw invalid(`“${key}” is given twice.`);
    fields.set(key, readValue(key, pair.slice(at + 1)));
  }
  return fields;
}

export function requireVersion(version: unknown): void {
  if (String(version) === VERSION) return;
  throw invalid(
    /^\d+$/.test(String(version)) && Number(version) > Number(VERSION)
      ? `It is in format ${version}, from a later version of Few Ones. Open it with that one.`
      : 'It has no “v=1”, so it was probably cut short. Ask for it again, or add “&v=1” if you wrote it yourself.',
  );
}

export function readFragment(fragment: string): Fields {
  // The version comes first: nothing else about a cut or a later link is worth reporting.
  requireVersion(/(?:^|&)v=([^&]*)/.exec(fragment)?.[1]);
  const outer = readPairs(fragment);
  const deflated = outer.get('z');
  const fields: Fields = new Map([
    ...(deflated === undefined ? [] : readPairs(inflateText(String(deflated)))),
    ...outer,
  ]);
  fields.delete('v');
  fields.delete('z');
  return fields;
}

/** Undefined if it would be too long for a link. */
export function writeFragment(fields: Fields): string | undefined {
  let state = [...fields].map(([key, value]) => `${key}=${writeValue(value)}`).join('&');
  if (state.length > MAX_PLAIN) return undefined;
  if (state.length >= DEFLATE_FROM) state = `z=${deflateText(state)}`;
  return state.length > MAX_FRAGMENT ? undefined : `${state}&v=${VERSION}`;
}

// A link's fields as the attributes of an element. Only list items are percent-encoded.

import { invalid, show } from '../model/failure.js';
import { CHOICES, type State } from '../state/state.js';
import { KEYS, requireAmong } from './fields.js';
import { type Fields, LISTS, readFragment, VERSION, writeFragment } from './fragment.js';

export const ATTRIBUTES = [...KEYS, 'z', 'v'];

/** In an attribute, a % that starts no escape stands for itself. */
function decodeItem(item: string): string {
  try {
    return decodeURIComponent(item);
  } catch {
    return item;
  }
}

export function readAttributes(get: (name: string) => string | null): Fields {
  const z = get('z');
  const version = `v=${encodeURIComponent(get('v') ?? VERSION)}`;
  const fields = readFragment(z === null ? version : `z=${encodeURIComponent(z)}&${version}`);
  for (const key of KEYS) {
    const value = get(key);
    if (value !== null)
      fields.set(key, LISTS.includes(key) ? value.split(',').map(decodeItem) : value);
  }
  // As with any boolean attribute, its presence is enough.
  if (!fields.get('embed')) fields.set('embed', '1');
  return fields;
}

/** The attributes that say how the element looks in its page. */
export function readLook(get: (name: string) => string | null): {
  theme: State['theme'];
  height: number | undefined;
} {
  const theme = get('theme') || 'auto';
  requireAmong('theme', theme, CHOICES.theme);
  const given = get('height')?.trim();
  const height = given ? Number(given.replace(/px$/, '')) : undefined;
  if (given && !(Number.isFinite(height) && Number(height) > 0))
    throw invalid(`“height” has ${show(given)}, and takes a number of pixels, such as 500.`);
  return { theme: theme as State['theme'], height };
}

export function attributeValue(value: unknown): string {
  if (typeof value !== 'object') return String(value);
  const encodeItem = (item: unknown): string =>
    String(item).replace(/[%,\s\p{Cc}]/gu, encodeURIComponent);
  return Array.from(value as Iterable<unknown>, encodeItem).join();
}

export function writeAttributes(fields: Fields): [string, string][] {
  const z = /^z=([^&]+)/.exec(writeFragment(fields) ?? '')?.[1];
  const plain = [...fields]
    .filter(([key]) => key !== 'embed')
    .map(([key, value]): [string, string] => [key, attributeValue(value)]);
  return [...(z ? [['z', z] as [string, string]] : plain), ['v', VERSION]];
}

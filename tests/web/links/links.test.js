import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatTable } from '../../../web/input/formatTable.js';
import { readAttributes, writeAttributes } from '../../../web/links/attributes.js';
import { fieldsOf, stateOf } from '../../../web/links/fields.js';
import { readLink, writeLink } from '../../../web/links/link.js';
import { readSaved, writeSaved } from '../../../web/links/saved.js';
import { CHOICES, usesSymbols } from '../../../web/state/state.js';
import { weightsOf } from '../../weights.js';
import { failureOf, utf8 } from '../input/support.js';
import { meaningOf, stateWith, tableIn } from './support.js';

const SEEDED = { seed: 1, numRuns: 300 };
const odd = fc.constantFrom(...'σ😀,#%&=+ "\\\n\t<v1', '&v=1', '%2C');
const text = fc.string({ unit: fc.oneof(odd, fc.string({ unit: 'binary', maxLength: 1 })) });
const weight = fc.oneof(
  fc.integer({ min: 1 }),
  fc.double({ min: 1e-300, max: 1e300, noNaN: true }),
);
const listed = fc
  .uniqueArray(fc.tuple(text.filter(Boolean), weight), { selector: ([s]) => s, minLength: 1 })
  .map((rows) =>
    formatTable(
      rows.map(([symbol]) => symbol),
      rows.map(([, value]) => value),
    ),
  );
const long = fc
  .integer({ min: 300, max: 400 })
  .map((n) => formatTable(undefined, [...weightsOf('zipf', n)]));
const settings = fc.record(
  {
    ...Object.fromEntries(
      ['view', 'kind', 'order', 'unit', 'tab', 'game', 'wording', 'level', 'theme'].map((key) => [
        key,
        fc.constantFrom(...CHOICES[key]),
      ]),
    ),
    ...Object.fromEntries(
      'ones length cost0 cost1 budget text code message bits lengths n floors answers drops'
        .split(' ')
        .map((key) => [key, text]),
    ),
    input: fc.constantFrom('table', 'text'),
    table: fc.oneof(listed, listed, text, long),
    controls: fc.constantFrom('none', 'ones', 'limits,details'),
  },
  { requiredKeys: [] },
);
const states = settings.map((change) => stateWith({ ...change, embed: '1' }));

const SHOWN = {
  build: 'ones kind order length cost0 cost1 budget tab code message bits',
  lengths: 'ones lengths construction',
  game: 'ones game order wording n floors answers side drops',
  practice: 'level',
};

/** A state without the work that is in its other views. */
function shownPart(state) {
  const input = usesSymbols(state) ? ' input table text unit' : '';
  const keys = `view embed controls theme ${SHOWN[state.view]}${input}`.split(' ');
  return stateWith(Object.fromEntries(keys.map((key) => [key, state[key]])));
}

const CARRIERS = {
  link: (state, table) => readLink(new URL(writeLink(state, table), 'https://example.edu').hash),
  element(state, table) {
    const attributes = new Map(writeAttributes(fieldsOf(state, table)));
    return stateOf(readAttributes((name) => attributes.get(name) ?? null));
  },
  'saved file': (state, table) => readSaved(utf8(writeSaved(fieldsOf(state, table)))),
};

test.each(Object.entries(CARRIERS))(
  'what a state shows, and no more, comes back from its %s',
  (_, carry) =>
    fc.assert(
      fc.asyncProperty(states, async (state) => {
        const table = await tableIn(state);
        const back = carry(state, table);
        expect(await meaningOf(back)).toEqual(await meaningOf(shownPart(state)));
        expect(back[back.input]).toBe(shownPart(state)[back.input]);
      }),
      SEEDED,
    ),
);

test('a link that is cut anywhere gets a message', () =>
  fc.assert(
    fc.asyncProperty(states, async (state) => {
      const link = writeLink(state, await tableIn(state));
      expect(link).toMatch(/^#[\w%=&,.-]+&v=1$/);
      for (let end = 2; end < link.length; end++) {
        expect(failureOf(() => readLink(link.slice(0, end))).message).toContain('cut short');
      }
    }),
    { ...SEEDED, numRuns: 30 },
  ));

test('a changed letter in a deflated link never gives another example', () => {
  const state = stateWith({ table: formatTable(undefined, [...weightsOf('zipf', 300)]) });
  const link = writeLink(state, undefined);
  expect(link).toMatch(/^#z=/);
  for (let at = '#z='.length; at < link.length - '&v=1'.length; at++) {
    const changed = link.slice(0, at) + (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1);
    try {
      expect(readLink(changed).table).toBe(state.table);
    } catch (error) {
      expect(error.name).toBe('InputError');
    }
  }
});

const deflated = (state) => `#z=${deflateRawSync(state).toString('base64url')}&v=1`;

test('a link that another program deflated opens, up to 8 MB', async () => {
  expect(readLink(`${deflated('ones=5&text=abc')}&ones=1`)).toMatchObject({
    ones: '1',
    text: 'abc',
  });
  const full = `text=${'a'.repeat(8 * 2 ** 20 - 5)}`;
  expect(readLink(deflated(full)).file.size).toBe(8 * 2 ** 20 - 5);
  expect(failureOf(() => readLink(deflated(`${full}a`))).code).toBe('too-large');
});

test('state that no link can hold gets none', async () => {
  const state = stateWith({ table: formatTable(undefined, [...weightsOf('uniform', 30_000)]) });
  expect(writeLink(state, await tableIn(state))).toBeUndefined();
});

test.each([
  ['#v=2&ones=1', 'later version'],
  ['#v=1&one=1', '“one” is not a setting'],
  ['#v=1&kind=tall', '“tall”'],
  ['#v=1&ones=1&ones=2', 'twice'],
  ['#v=1&text=100%', '%25'],
  ['#v=1&text=a&b', '%26'],
  ['#v=1&weights=1,x', 'Weight 2'],
  ['#v=1&symbols=a,b,c&weights=1,2', '3 symbols and 2 weights'],
  ['#v=1&symbols=a,b', 'no weights'],
  ['#v=1&text=a&weights=1', 'both'],
  ['#v=1&z=!!', 'damaged'],
])('%s gets a message with its cause', (link, cause) => {
  expect(failureOf(() => readLink(link)).message).toContain(cause);
});

test('any fragment gives a state or an InputError', () => {
  const key = fc.constantFrom('z', 'v', 'weights', 'symbols', 'text', 'controls', '__proto__');
  const pairs = fc.array(fc.tuple(key, text).map((pair) => pair.join('=')));
  fc.assert(
    fc.property(pairs, (list) => {
      try {
        expect(readLink(['#v=1', ...list].join('&')).view).toBe('build');
      } catch (error) {
        expect(error.name).toBe('InputError');
      }
    }),
    SEEDED,
  );
});

test.each(['.', ')', ').', ',', ']', '!', '%22', '%E2%80%9D', '。'])(
  'a link opens with the %s of its sentence after it',
  (end) => {
    for (const link of ['#ones=1&text=a.&v=1', '#v=1&weights=1,2.5&tab=steps', '#v=1&ones=3'])
      expect(readLink(link + end)).toEqual(readLink(link));
  },
);

test('a text at the end of a link keeps its full stop', () => {
  expect(readLink('#v=1&text=The%20end.').text).toBe('The end.');
});

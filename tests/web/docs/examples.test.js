// The examples in the docs run, and give the results that their comments show.

import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format } from 'node:util';
import * as fewOnes from 'few-ones';
import { expect, onTestFinished, test } from 'vitest';
import { KEYS } from '../../../web/links/fields.js';
import { readLink } from '../../../web/links/link.js';
import { readSaved } from '../../../web/links/saved.js';
import { CHOICES, CONTROLS } from '../../../web/state/state.js';
import { failureOf, solver } from '../../api/support.js';
import { chartOf } from '../../bench/chart.js';
import { blocksOf, PAGES, read } from './pages.js';

const AsyncFunction = (async () => {}).constructor;

/** A one-line statement, and a comment that shows its value, what it prints, or what it throws. */
const CLAIM = /^(\S.*);\s\/\/ (→|prints|throws) (.*(?:\n\/\/ {2,}.*)*)/gm;
const CHECKS = {
  '→': (code, shown) => `expect(${code}).toEqual(${shown.replaceAll('\n//', '')});`,
  prints: (code, shown) => `expect(${code}).toBe(${JSON.stringify(shown)});`,
  throws: (code, shown) => `expect(failureOf(() => ${code}).code).toBe('${shown}');`,
};

/** Runs an example in an empty folder, with a check in place of each claim. */
async function run(example) {
  const [home, folder] = [process.cwd(), fs.mkdtempSync(join(tmpdir(), 'few-ones-'))];
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(home);
    fs.rmSync(folder, { recursive: true });
  });
  const body = example
    .replace(/^import (\{.*\}) from ('.*');$/gm, 'const $1 = modules[$2];')
    .replace(CLAIM, (_, code, kind, shown) => CHECKS[kind](code, shown));
  expect(body, 'a claim that this test cannot check').not.toMatch(/\/\/ (→|prints|throws)/);
  const modules = { 'few-ones': fewOnes, 'node:fs': fs };
  const scope = { ...fewOnes, solver, modules, expect, failureOf, console: { log: format } };
  await new AsyncFunction(...Object.keys(scope), `{\n${body}}`)(...Object.values(scope));
}

const EXAMPLES = ['README.md', 'docs/api.md', 'docs/input.md'].flatMap((page) =>
  blocksOf(page, 'js').map((example, i) => [page, i + 1, example]),
);

test.each(EXAMPLES)('%s: example %i gives what it shows', (_page, _number, example) =>
  run(example),
);

test.each([
  'solver.searchGame({ n: 2 }); // → { questions: 2 }\n',
  'console.log(1); // prints 2\n',
  'solver.searchGame({ n: 2 }); // throws infeasible\n',
  'solver.searchGame({\n  n: 2 }); // → { questions: 2 }\n',
])('a false example fails: %j', (example) => expect(run(example)).rejects.toThrow());

test('the reference has a heading and a signature for every call', () => {
  const headings = read('docs/api.md')
    .match(/^## .*/gm)
    .join();
  const functions = Object.keys(fewOnes).filter((name) => !name.endsWith('Error'));
  for (const name of functions) expect(headings).toContain(`\`${name}\``);
  for (const name of Object.keys(solver)) {
    expect(read('docs/api.md')).toContain(`## \`solver.${name}\`\n\n\`\`\`ts\n${name}(`);
  }
});

test('the C++ example is the program that tests/library builds and runs', () => {
  const [example] = blocksOf('docs/cpp.md', 'cpp');
  expect(read('tests/library/main.cpp')).toContain(example);
});

test('every link to the app in the docs opens, and so does the saved file', () => {
  const links = PAGES.flatMap((page) => read(page).match(/#(?!z=)\w+=[^\s`"')]*v=1/g) ?? []);
  expect(links.length).toBeGreaterThan(5);
  for (const link of links)
    expect(() => readLink(link.replaceAll('&amp;', '&')), link).not.toThrow();
  const [saved] = blocksOf('docs/links.md', 'json');
  expect(readSaved(Buffer.from(saved)).table).toBe('a 5\nb 2\nc 1');
});

const quoted = (cell) => [...cell.matchAll(/`(.*?)`/g)].map(([, word]) => word);

/** Maps each name in the tables on links that have this first heading to the cell beside it. */
function listedUnder(heading) {
  const rows = read('docs/links.md')
    .split('\n\n')
    .filter((block) => block.startsWith(`| ${heading} `))
    .flatMap((table) => [...table.matchAll(/^\| (`.*?) \| (.*?) \|/gm)]);
  return new Map(rows.flatMap(([, names, cell]) => quoted(names).map((name) => [name, cell])));
}

test('the page on links lists every control of the compact look', () => {
  expect([...listedUnder('Name').keys()].sort()).toEqual(CONTROLS.toSorted());
});

test('the page on links lists every key, and every value with the default first', () => {
  const listed = listedUnder('Key');
  expect([...listed.keys()].sort()).toEqual(KEYS.toSorted());
  for (const [key, choices] of Object.entries(CHOICES)) {
    const values = quoted(listed.get(key));
    expect([values[0], values.toSorted()]).toEqual([choices[0], choices.toSorted()]);
  }
});

test('the chart of the timings shows the table beneath it', () => {
  expect(read('docs/performance.svg')).toBe(chartOf(read('docs/performance.md')));
});

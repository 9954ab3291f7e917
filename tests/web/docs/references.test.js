// Every reference to a page, a heading or a file leads somewhere.

import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PAGES, proseOf, read } from './pages.js';

const SOURCES = ['core', 'wasm', 'web', 'tests']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => /\.([ch]pp|[mc]?js|tsx?|py|css|txt|cmake)$/.test(path))
  .concat('CMakeLists.txt', '.biome.json');

/** The anchor that GitHub gives a heading. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading));

const resolves = (path, anchor) =>
  existsSync(path) && (!anchor || anchorsOf(path).includes(anchor));

test.each(PAGES)('the links and the paths in %s exist', (page) => {
  const links = [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];
  const brokenLinks = links.filter(
    ([, path, anchor]) => !resolves(path ? join(dirname(page), path) : page, anchor),
  );
  const paths = [...proseOf(page).matchAll(/`((?:core|wasm|web|tests|docs)\/[\w./-]*)`/g)];
  const brokenPaths = paths.filter(([, path]) => !existsSync(path) && !existsSync(`${path}.hpp`));
  expect([...brokenLinks, ...brokenPaths].map(([text]) => text)).toEqual([]);
});

test('the pages and the headings that the source names exist', () => {
  // A comment names a heading in quotation marks after the page, and may wrap anywhere.
  const reference = /\b(docs\/[\w-]+\.md)(?:#([\w-]+)|, "(.*?)")?/g;
  const found = SOURCES.flatMap((source) => {
    const text = read(source).replace(/\n\s*(\/\/|\*|#) /g, ' ');
    return [...text.matchAll(reference)].map((match) => [source, ...match]);
  });
  expect(found.length).toBeGreaterThan(20);
  const broken = found.filter(
    ([, , page, anchor, heading]) => !resolves(page, heading ? anchorOf(heading) : anchor),
  );
  expect(broken.map(([source, text]) => `${source}: ${text}`)).toEqual([]);
});

test('the README lists every page', () => {
  for (const page of PAGES.slice(1)) expect(read('README.md')).toContain(`](${page})`);
});

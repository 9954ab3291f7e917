import { readdirSync, readFileSync } from 'node:fs';

export const read = (path) => readFileSync(path, 'utf8');

export const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const FENCED = /^ *```(\w*)\n(.*?)^ *```$/gms;

/** The contents of a page's code blocks in one language. */
export const blocksOf = (page, language) =>
  [...read(page).matchAll(FENCED)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);

export const proseOf = (page) => read(page).replace(FENCED, '');

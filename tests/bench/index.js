// npm run bench -- [section...] [table] [--bytes=file...]
// Prints Markdown. Each ratio compares timings from the same run.

import { existsSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, resolve } from 'node:path';
import { countSymbols, readWeights } from 'few-ones';
import { alphabetic, alphabeticMemory, dictionary } from './alphabetic.js';
import { alphabeticObjectives } from './alphabeticObjectives.js';
import { growth } from './growth.js';
import { highs } from './highs.js';
import { costlyZero, frontier, objectives } from './objectives.js';
import { inBrowser } from './page.js';
import { practice } from './practice.js';
import { proofs } from './proofs.js';
import { givenTable, million } from './sorting.js';
import { typing } from './typing.js';

const BYTES = '--bytes=';

/**
 * Each section takes the given table, if any, and the byte counts of the given files. It returns
 * `{ title, note, head, rows }` or nothing.
 */
const SECTIONS = {
  highs,
  objectives,
  frontier,
  'costly-zero': costlyZero,
  million,
  table: givenTable,
  dictionary,
  alphabetic,
  'alphabetic-objectives': alphabeticObjectives,
  memory: alphabeticMemory,
  proofs,
  growth,
  typing,
  practice,
  page: inBrowser,
};

function readTable(argument, read = readWeights) {
  const path = resolve(process.env.INIT_CWD ?? '.', argument);
  if (!existsSync(path)) {
    console.error(`${argument} is neither a file nor one of ${Object.keys(SECTIONS).join(', ')}.`);
    process.exit(1);
  }
  const { symbols, weights } = read(readFileSync(path));
  return { name: `\`${basename(path)}\``, symbols, weights: Float64Array.from(weights) };
}

function markdown({ title, note, head, rows }) {
  const rule = head.map((_, column) => (column === 0 ? '---' : '---:'));
  const lines = [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return [`### ${title}`, note, lines.join('\n')].join('\n\n');
}

const args = process.argv.slice(2);
const names = args.filter((argument) => Object.hasOwn(SECTIONS, argument));
const paths = args.filter((argument) => !names.includes(argument));
const [table] = paths.filter((path) => !path.startsWith(BYTES)).map((path) => readTable(path));
const byteTables = paths
  .filter((path) => path.startsWith(BYTES))
  .map((path) => readTable(path.slice(BYTES.length), (file) => countSymbols(file, 'bytes')));

console.log(`${cpus()[0]?.model.trim()}, ${cpus().length} cores, Node ${process.versions.node}`);
for (const name of names.length > 0 ? names : Object.keys(SECTIONS)) {
  const result = await SECTIONS[name](table, byteTables);
  if (result) console.log(`\n${markdown(result)}`);
}

// Runs exports through pdflatex and Graphviz, which are too large for `npm test` to install.
// After `npm run build`: node tests/web/exports/typeset.js [CASE...], then look at .build/typeset/.
// On Debian it needs graphviz, texlive-latex-extra and texlive-pictures.

import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { load, toDot, toTikz } from 'few-ones';
import config from '../../browser/playwright.config.js';
import { serve } from '../../browser/server.js';

const numbered = (length, stem) => Array.from({ length }, (_, i) => stem + i);
const AWKWARD = ['<b>', '=1+1', '##', '\\end{frame}', ...'"\\%_ \n😀éσ[],{}#~^$&'];
/** For the package: D, and the symbols. */
const CODES = {
  odd: [2, AWKWARD],
  few: [2, AWKWARD.slice(-6)],
  lone: [1, ['x']],
  sideways: [3, numbered(32, 'w')],
  whole: [3, numbered(256, 'w')],
  folded: [3, numbered(5000, 'w')],
  deep: [1, numbered(256, 'w')],
  wide: [3, numbered(200, '😀'.repeat(15))],
};
const ODD = 'symbols=%23,%25,%26,_,%5C,%7B&weights=45,13,12,16,9,5';
/** For the app: a fragment, of whose stage everything is exported. */
const STAGES = {
  opening: '',
  compare: `#v=1&tab=huffman&ones=1&${ODD}`,
  counterexample: '#v=1&tab=paper&symbols=a,b,c,d,e,f,g,h,i,j,k&weights=1,1,1,1,1,1,1,1,2,2,2',
  merge: `#v=1&tab=steps&step=4&${ODD}`,
  search: `#v=1&tab=steps&ones=1&step=10&${ODD}`,
  recurrence: `#v=1&tab=steps&kind=alphabetic&step=22&${ODD}`,
  charts: '#v=1&tab=tradeoff',
  construction: '#v=1&view=lengths&construction=paper&lengths=1,4,4,4,4,4,4,4,4',
  eggs: '#v=1&view=game&wording=eggs',
  questions: `#v=1&view=game&game=membership&${ODD}`,
};
const CLASSES = {
  article: (tikz) => `Before:\n${tikz}And after.\\newpage`,
  beamer: (tikz) => `\\begin{frame}{A title}\n${tikz}\\end{frame}`,
};

const cwd = '.build/typeset';
const names = process.argv.slice(2);
const chosen = (cases) =>
  Object.entries(cases).filter(([name]) => names.length === 0 || names.includes(name));

/** Pastes the figures, small ones twice, with only the package that it asks for. None may stick out. */
function typeset(name, figures) {
  const packages = new Set(figures.map((tikz) => /\\usepackage\{\w+\}/.exec(tikz)[0]));
  const pages = figures[0].length < 5000 ? [...figures, ...figures] : figures;
  for (const [kind, paste] of Object.entries(CLASSES)) {
    const file = `${name}-${kind}`;
    const body = pages.map(paste).join('\n');
    writeFileSync(
      `${cwd}/${file}.tex`,
      `\\documentclass{${kind}}${[...packages].join('')}\n\\begin{document}\n${body}\n\\end{document}\n`,
    );
    spawnSync('pdflatex', ['-interaction=batchmode', '-halt-on-error', file], { cwd });
    const log = readFileSync(`${cwd}/${file}.log`, 'latin1');
    assert.deepEqual(log.match(/^(!|Overfull|Missing character).*/gm), null, `${cwd}/${file}.log`);
    assert.equal(/Output written.*\((\d+) page/.exec(log)[1], String(pages.length), file);
    console.log(`${cwd}/${file}.pdf`);
  }
}

function graph(name, dot) {
  execFileSync('dot', ['-Tsvg', '-o', `${name}-dot.svg`], { cwd, input: dot });
}

/** The text of each thing that the open dialog offers in a format. */
async function textsOf(page, format) {
  const choice = page.getByRole('radio', { name: format });
  if ((await choice.count()) === 0) return [];
  await choice.check();
  const things = await page.getByLabel('What to export').getByRole('radio').all();
  const texts = [];
  for (const thing of things.length > 0 ? things : [choice]) {
    await thing.check();
    texts.push(await page.getByLabel(`${format} as text`).inputValue());
  }
  return texts;
}

execFileSync('pdflatex', ['-version']);
mkdirSync(cwd, { recursive: true });

const site = await serve();
const browser = await chromium.launch(config.use.launchOptions);
try {
  for (const [name, fragment] of chosen(STAGES)) {
    const page = await browser.newPage();
    await page.goto(site.app + fragment);
    await page.locator('.result svg').first().waitFor();
    await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
    await page.getByRole('button', { name: 'Share' }).click();
    await page.getByRole('tab', { name: 'Export' }).click();
    await page.getByLabel('Preview').waitFor();
    const [figures, graphs] = [await textsOf(page, 'TikZ'), await textsOf(page, 'DOT')];
    await page.close();
    typeset(name, figures);
    for (const [at, dot] of graphs.entries()) graph(`${name}-${at}`, dot);
  }
} finally {
  await browser.close();
  site.close();
}

const solver = await load();
for (const [name, [maxOnes, symbols]] of chosen(CODES)) {
  const weights = symbols.map((_, i) => Math.round(1e4 / (i + 3)));
  const code = { symbols, weights, ...solver.buildCode({ weights, maxOnes }) };
  typeset(name, [toTikz(code)]);
  // Notes that were written for the first release wrap the code in a box of their own.
  if (name === 'few') typeset('wrapped', [`\\resizebox{5cm}{!}{${toTikz(code)}}`]);
  graph(name, toDot(code));
}

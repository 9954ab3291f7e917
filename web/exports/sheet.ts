// Tasks on paper: a page or more for each variant, and then the key.

import type { Standing } from '../../wasm/byHand.js';
import type { Answer, Exercise, ExerciseRequest } from '../../wasm/types.js';
import { layOutBareTree } from '../drawing/bareTree.js';
import { describeAnswer, headingOf, questionOf, TASK_NAMES } from '../model/exercises.js';
import { count, formatNumber, formatRange } from '../model/format.js';
import { escapeMarkup } from './escapeMarkup.js';
import { svgOf } from './svg.js';

export interface Printed {
  request: ExerciseRequest;
  task: Exercise;
  answer: Answer & { standings: Standing[] };
}

/** More columns would not fit across a page. */
const COLUMNS = 11;
const TREE_WIDTH = 660;
/** Symbols times layers, beyond which the tables of C(i,j,w) are set small. */
const ROOMY_UP_TO = 12;
const RECURRENCE =
  'C(i,j,w) = the weight of i to j, plus the least C(i,k−1,w) + C(k,j,w−1) for i &lt; k ≤ j. With w = 0 only a lone symbol fits.';
// Two tasks to a page, of A4 or of Letter. One with tables has a page to itself.
const STYLE = `@page{margin:16mm}
body{max-width:178mm;margin:auto;font:11pt/1.35 Charter,Georgia,serif;overflow-wrap:anywhere}
article{break-before:page}section,li{break-inside:avoid}section{min-height:108mm}
.table{min-height:180mm}.key section{min-height:0}.line{padding-top:5mm;border-bottom:1px solid #999}
header{display:flex;justify-content:space-between;gap:8mm;padding-top:4mm}header p{flex:none}
h1{font-size:15pt}h2{font-size:12pt;border-top:1px solid;padding-top:2mm}h1,h2,p,ol{margin:0 0 2mm}
h2 small{float:right;font-weight:400}svg{display:block;max-width:100%;max-height:68mm;margin:auto}
table{display:inline-table;margin:1mm 4mm 2mm 0;border-collapse:collapse;text-align:center}
td,th{box-sizing:border-box;min-width:10mm;height:6.5mm;padding:0 1mm;border:1px solid #999}th{font-weight:400;background:#eee}
td,th:first-child{white-space:nowrap}.small{font-size:7.5pt;line-height:1}.small :is(td,th){height:3.7mm}
td:empty{border:2px solid}.words td{width:14mm;height:9mm;border:1px solid #999}code{font-size:13pt;letter-spacing:2pt}`;

/** The first cell of each row, and the first row, are headings. */
function tableOf(rows: (string | number)[][], look = ''): string {
  const lines = rows.map((cells, r) =>
    cells.map((cell, c) => {
      const tag = r > 0 && c > 0 ? 'td' : 'th';
      const text = typeof cell === 'number' ? formatNumber(cell) : escapeMarkup(cell);
      return `<${tag}>${text}</${tag}>`;
    }),
  );
  return `<table class="${look}">${lines.map((cells) => `<tr>${cells.join('')}</tr>`).join('')}</table>`;
}

function symbolsOf({ type, symbols = [], weights, lengths }: Exercise): string {
  let tables = '';
  for (let from = 0; from < symbols.length; from += COLUMNS) {
    const part = <T>(items: T[] = []): T[] => items.slice(from, from + COLUMNS);
    const rows = [
      [
        'Symbol',
        ...part(symbols.map((symbol, i) => (type === 'table' ? `${i + 1} ${symbol}` : symbol))),
      ],
      [lengths ? 'Length' : 'Weight', ...part(lengths ?? weights)],
      ...(type === 'table' ? [] : [['Codeword', ...part(symbols).map(() => '')]]),
    ];
    tables += `<div>${tableOf(rows, type === 'table' ? '' : 'words')}</div>`;
  }
  return tables;
}

function costsOf({ symbols = [], maxOnes = 0, given = [] }: Exercise): string {
  const places = symbols.map((_, i) => i + 1);
  const cell = (i: number, j: number, w: number): string | number => {
    if (j <= i) return j < i ? ' ' : 0;
    return given.find((each) => each.i === i && each.j === j && each.w === w)?.cost ?? '';
  };
  return Array.from({ length: maxOnes }, (_, layer) =>
    tableOf(
      [
        [`w = ${layer + 1}`, ...places.map((j) => `j=${j}`)],
        ...places.map((i) => [`i=${i}`, ...places.map((j) => cell(i, j, layer + 1))]),
      ],
      places.length * maxOnes > ROOMY_UP_TO ? 'small' : '',
    ),
  ).join('');
}

function materialOf(task: Exercise): string {
  const { type, symbols = [], codewords = [], bits } = task;
  if (type === 'eggs') {
    return '<p>How many drops do you need at worst, and from which floor do you drop first?</p>';
  }
  if (type === 'decode') {
    const picture = layOutBareTree(symbols, codewords, TREE_WIDTH);
    return `<p><code>${bits}</code></p><p class="line">Message</p>${svgOf({ name: 'The tree', picture })}`;
  }
  return symbolsOf(task) + (type === 'table' ? `${costsOf(task)}<p>${RECURRENCE}</p>` : '');
}

/** Paper has no opponent, so the key to a game is its length and every good first drop. */
function keyOf({ task, answer }: Printed): string {
  const [start] = answer.standings;
  if (!start) return describeAnswer(task, answer);
  const { needed, goodFrom, goodTo } = start;
  return `${count(needed, 'drop')}, the first from ${goodFrom < goodTo ? 'any of floors' : 'floor'} ${formatRange(goodFrom, goodTo)}.`;
}

export function sheetOf(heading: string, variants: Printed[][]): string {
  const title = escapeMarkup(headingOf(heading));
  const pages = variants.map((tasks, variant) => {
    const sections = tasks.map(({ request: { type, level, seed }, task }, at) => {
      const source = `Variant ${variant + 1} · ${type}, level ${level}, seed ${seed}`;
      const question = escapeMarkup(questionOf(task).join(' '));
      return `<section class="${type}"><h2>${at + 1}. ${TASK_NAMES[type]} <small>${source}</small></h2><p>${question}</p>${materialOf(task)}</section>`;
    });
    return `<article><header><h1>${title}</h1><p>Name ${'_'.repeat(28)}</p></header>${sections.join('\n')}</article>`;
  });
  const keys = variants.map((tasks, variant) => {
    const items = tasks.map((printed) => `<li>${escapeMarkup(keyOf(printed))}</li>`);
    return `<section><h2>Variant ${variant + 1}</h2><ol>${items.join('')}</ol></section>`;
  });
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title><style>${STYLE}</style>
${pages.join('\n')}
<article class="key"><h1>Key: ${title}</h1><p>Any other code within the rules that costs the same is right too.</p>${keys.join('\n')}</article></html>\n`;
}

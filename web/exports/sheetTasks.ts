// One task on paper: its question, what the student is given, and the boxes for the answer.

import type {
  CodeExercise,
  DecodeExercise,
  LengthsExercise,
  TableExercise,
  TypedExercise,
} from '../../wasm/practice/records.js';
import { layOutBareTree } from '../drawing/bareTree.js';
import { formatNumber } from '../model/format.js';
import { escapeMarkup } from './escapeMarkup.js';
import { svgOf } from './svg.js';

/** A piece of a page, and about how many millimetres high it should be. */
export interface Block {
  html: string;
  height: number;
  /** How much of that height it can give up, if that saves a mostly empty page. */
  spare?: number;
}

/** More columns would not fit across a page. */
const COLUMNS = 12;
const TREE_WIDTH = 660;
const TREE_HEIGHT = 160;
const TREE_HEIGHT_MM = 46;
/** Beyond this many symbols times tables, the tables of C(i,j,w) are set in small type. */
const ROOMY_UP_TO = 12;
const ROW_MM = 6.5;
const SMALL_ROW_MM = 3.7;
const BOXES_MM = 12;
const LEAST_WORKING_MM = 12;
const RECURRENCE =
  'C(i,j,w) = the weight of symbols i to j, plus the least C(i,k−1,w) + C(k,j,w−1) for i &lt; k ≤ j. With w = 0, only a single symbol has a code, and it costs 0.';

export const TASK_STYLE = `svg{display:block;max-width:100%;max-height:${TREE_HEIGHT_MM}mm;margin:0 auto}
table{display:inline-table;margin:1mm 4mm 2mm 0;border-collapse:collapse;text-align:center}
td,th{box-sizing:border-box;min-width:10mm;height:${ROW_MM}mm;padding:0 1mm;border:1px solid #999}
th{font-weight:400;background:#eee}td,th:first-child{white-space:nowrap}
.small{font-size:7.5pt;line-height:1}.small :is(td,th){height:${SMALL_ROW_MM}mm}
td:empty{border:2px solid}.words td{width:12.5mm;border:1px solid #999}.words td:empty{height:9mm}
code{font-size:12pt;letter-spacing:1pt}
.answer{display:flex;gap:3mm;align-items:center;margin:1mm 0 2mm}
.box{flex:none;width:22mm;height:8mm;margin-right:5mm;border:2px solid}
.box.wide{flex:1;margin:0}.box.tick{width:4mm;height:4mm;margin:0}
.working{flex:1;padding:1mm 2mm;border:1px dotted #999;color:#555;font-size:9pt}`;

const box = (look = ''): string => `<span class="box ${look}"></span>`;
const answerLine = (html: string): Block => ({
  html: `<p class="answer">${html}</p>`,
  height: BOXES_MM,
});

/** Room to work in. It grows to take whatever the page has to spare. */
const working = (label: string, height: number): Block => ({
  html: `<div class="working">${label}</div>`,
  height,
  spare: Math.max(0, height - LEAST_WORKING_MM),
});

/** The first row, and the first cell of each row, are headings. */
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

/** A table with a column for each symbol, cut into pieces that fit across the page. */
function bySymbol(rows: Record<string, (string | number)[]>, look = ''): Block[] {
  const entries = Object.entries(rows);
  return Array.from({ length: Math.ceil((rows.Symbol?.length ?? 0) / COLUMNS) }, (_, piece) => {
    const cut = entries.map(([name, cells]) => [
      name,
      ...cells.slice(piece * COLUMNS, (piece + 1) * COLUMNS),
    ]);
    return { html: `<div>${tableOf(cut, look)}</div>`, height: entries.length * ROW_MM + 6 };
  });
}

function codeBlocks(task: CodeExercise | LengthsExercise): Block[] {
  const { symbols } = task;
  const given: Record<string, number[]> =
    task.type === 'lengths' ? { Length: task.lengths } : { Weight: task.weights };
  return [
    ...bySymbol({ Symbol: symbols, ...given, Codeword: symbols.map(() => '') }, 'words'),
    answerLine(
      task.type === 'lengths'
        ? `${box('tick')} No code exists, and L = ${box()}`
        : `Total cost ${box()}`,
    ),
    working('Draw your tree here, or on the back.', Math.min(24 + 3 * symbols.length, 52)),
  ];
}

function tableBlocks({ symbols, weights, maxOnes, given }: TableExercise): Block[] {
  const places = symbols.map((_, i) => i + 1);
  const cell = (i: number, j: number, w: number): string | number => {
    if (j <= i) return j < i ? ' ' : 0;
    return given.find((each) => each.i === i && each.j === j && each.w === w)?.cost ?? '';
  };
  const small = places.length * maxOnes > ROOMY_UP_TO;
  const tables = Array.from({ length: maxOnes }, (_, layer) =>
    tableOf(
      [
        [`w = ${layer + 1}`, ...places.map((j) => `j=${j}`)],
        ...places.map((i) => [`i=${i}`, ...places.map((j) => cell(i, j, layer + 1))]),
      ],
      small ? 'small' : '',
    ),
  );
  // A column is about 11 mm wide, and the page 178 mm.
  const across = Math.max(1, Math.floor(178 / (11 * (places.length + 1))));
  const each = (places.length + 1) * (small ? SMALL_ROW_MM : ROW_MM) + 4;
  return [
    ...bySymbol({ Symbol: symbols.map((symbol, i) => `${i + 1} ${symbol}`), Weight: weights }),
    { html: `<div>${tables.join('')}</div>`, height: Math.ceil(maxOnes / across) * each },
    { html: `<p>${RECURRENCE}</p>`, height: 13 },
    working('Work here.', 6),
  ];
}

function decodeBlocks({ symbols, codewords, bits }: DecodeExercise): Block[] {
  const picture = layOutBareTree(symbols, codewords, TREE_WIDTH, TREE_HEIGHT);
  return [
    { html: svgOf({ name: 'The tree', picture }), height: TREE_HEIGHT_MM },
    { html: `<p>Bits: <code>${bits}</code></p>`, height: 2 + 7 * Math.ceil(bits.length / 56) },
    answerLine(`Message ${box('wide')}`),
  ];
}

export function blocksOf(task: TypedExercise): Block[] {
  switch (task.type) {
    case 'huffman':
    case 'ones':
    case 'alphabetic':
    case 'lengths':
      return codeBlocks(task);
    case 'table':
      return tableBlocks(task);
    case 'decode':
      return decodeBlocks(task);
    case 'eggs':
      return [
        answerLine(`Drops needed in the worst case ${box()} Floor of the first drop ${box()}`),
        working('Work here.', 8),
      ];
  }
}

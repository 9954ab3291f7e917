// Tasks on paper: the pages of each variant, and then the key.

import type { TypedExercise } from '../../wasm/practice/records.js';
import type { ExerciseRequest } from '../../wasm/types.js';
import { headingOf, questionOf, TASK_NAMES } from '../model/exercises.js';
import { escapeMarkup } from './escapeMarkup.js';
import { type Block, blocksOf, TASK_STYLE } from './sheetTasks.js';

export interface Printed {
  request: ExerciseRequest;
  task: TypedExercise;
  /** The task's line in the key. */
  key: string;
}

/** What fits inside the margins of both A4 and Letter. */
const PAGE_MM = 252;
const LEAST_FILLED = 0.55;
const HEADER_MM = 13;
const HEADING_MM = 12;
const LINE_MM = 5.3;
/** About this many characters fit in a line, in the widest of the fonts that may be used. */
const LINE_CHARACTERS = 78;

const STYLE = `@page{margin:12mm 16mm}
body{max-width:178mm;margin:auto;font:11pt/1.35 Charter,Georgia,serif;overflow-wrap:anywhere}
article{break-before:page}article:not(.key),article:not(.key) section{display:flex;flex-direction:column}
article:not(.key){min-height:${PAGE_MM}mm}section,li{break-inside:avoid}
section{margin-bottom:3mm}section:last-child{margin:0}section:has(.working){flex-grow:1}
header{display:flex;justify-content:space-between;align-items:baseline;gap:8mm;padding-top:3mm}
header p{flex:none}section+header{margin-top:2mm;padding-top:6mm;border-top:1px dashed}
h1{font-size:15pt}h2{font-size:12pt;border-top:1px solid;padding-top:2mm}h1,h2,p,ol{margin:0 0 2mm}
h2 small{float:right;font-weight:400}
${TASK_STYLE}`;

const heightOf = (blocks: Block[]): number => blocks.reduce((sum, { height }) => sum + height, 0);
const joined = (blocks: Block[]): Block => ({
  html: blocks.map(({ html }) => html).join('\n'),
  height: heightOf(blocks),
  spare: blocks.reduce((sum, { spare = 0 }) => sum + spare, 0),
});

/** Fills one page after another. A block that is higher than `room` gets a page to itself. */
function fill(blocks: Block[], room: number): Block[][] {
  const pages: Block[][] = [];
  for (const block of blocks) {
    const page = pages.at(-1);
    if (page && heightOf(page) + block.height <= room) page.push(block);
    else pages.push([block]);
  }
  return pages;
}

/** Spreads the blocks evenly over the fewest pages, so that the last page is not nearly empty. */
function spread(blocks: Block[]): Block[][] {
  const fewest = fill(blocks, PAGE_MM).length;
  let room = Math.min(Math.floor(heightOf(blocks) / fewest), PAGE_MM);
  while (fill(blocks, room).length > fewest) room++;
  return fill(blocks, room);
}

/** Takes room from the tasks' working space where a page would otherwise be half empty. */
function paginate(blocks: Block[]): Block[][] {
  const roomy = spread(blocks);
  if (roomy.every((page) => heightOf(page) > PAGE_MM * LEAST_FILLED)) return roomy;
  const tight = spread(
    blocks.map(({ html, height, spare = 0 }) => ({ html, height: height - spare })),
  );
  return tight.length < roomy.length ? tight : roomy;
}

function sectionOf(
  { request: { type, level, seed }, task }: Printed,
  at: number,
  variant: number,
): Block {
  const source = `Variant ${variant + 1} · ${type}, level ${level}, seed ${seed}`;
  const question = questionOf(task).join(' ');
  const body = joined(blocksOf(task));
  return {
    html: `<section><h2>${at + 1}. ${TASK_NAMES[type]} <small>${source}</small></h2><p>${escapeMarkup(question)}</p>${body.html}</section>`,
    height: HEADING_MM + Math.ceil(question.length / LINE_CHARACTERS) * LINE_MM + body.height,
    spare: body.spare ?? 0,
  };
}

export function sheetOf(heading: string, variants: Printed[][]): string {
  const title = escapeMarkup(headingOf(heading));
  const header = {
    html: `<header><h1>${title}</h1><p>Name ${'_'.repeat(28)}</p></header>`,
    height: HEADER_MM,
  };
  const parts = variants.map((tasks, variant) =>
    tasks.map((printed, at) => {
      const section = sectionOf(printed, at, variant);
      return at === 0 ? joined([header, section]) : section;
    }),
  );
  // Short variants share a page, which is then cut along a dashed line.
  const areShort = parts.every((blocks) => heightOf(blocks) <= PAGE_MM / 2 - 5);
  const pages = areShort ? spread(parts.map(joined)) : parts.flatMap(paginate);
  const keys = variants.map((tasks, variant) => {
    const items = tasks.map(({ key }) => `<li>${escapeMarkup(key)}</li>`);
    return `<section><h2>Variant ${variant + 1}</h2><ol>${items.join('')}</ol></section>`;
  });
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title><style>${STYLE}</style>
${pages.map((page) => `<article>${joined(page).html}</article>`).join('\n')}
<article class="key"><h1>Key: ${title}</h1><p>Where a task asks for a code, any other code that keeps its rules and has the same total cost is also right.</p>${keys.join('\n')}</article></html>\n`;
}

import { expect, test } from 'vitest';
import { plot } from '../../../web/drawing/chart.js';
import { box, dot, elbow, wedge } from '../../../web/drawing/shapes.js';
import { dotOf } from '../../../web/exports/dot.js';
import { checkedTree } from '../../../web/exports/drawable.js';
import { fileNameOf, suits } from '../../../web/exports/file.js';
import { COLOURS } from '../../../web/exports/inks.js';
import { svgOf } from '../../../web/exports/svg.js';
import { tikzOf } from '../../../web/exports/tikz.js';
import { pathOf } from '../../../web/exports/tikzPicture.js';
import { OPENING } from '../../../web/state/examples.js';
import { DEFAULT_STATE } from '../../../web/state/state.js';
import { textsOf } from './support.js';

const tree = checkedTree({
  symbols: ['ant', 'bee', 'cat', 'doe'],
  weights: [1, 1, 2, 4],
  codewords: ['000', '001', '01', '1'],
});
const namesIn = (text) => text.match(/\b(ant|bee|cat|doe|\d symbols)\b/g);

const series = [
  { name: 'A#', values: [3, 2.5] },
  { name: 'B', values: [4, 2.75] },
];
const chart = {
  name: 'Bits',
  picture: plot({ title: 'Bits', series, columns: 3, current: 2 }, 400, 300),
};
const rows = [
  ['i \\ j', '1', '2'],
  ['1 #', '0', '58'],
  ['2 &', '', '0'],
];
const table = { name: 'Table', grids: [{ caption: 'C(i, j, 1)', rows, lit: [1, 2] }] };

test.each([svgOf, tikzOf, dotOf])('%o keeps the folding', (write) => {
  const folded = write({ ...tree, opened: new Set(['', '0']) });
  expect(namesIn(folded)).toEqual(['2 symbols', 'cat', 'doe']);
});

test('nodes that a step has not reached are not drawn', () => {
  const partial = { ...tree, hidden: new Set(['01', '1']) };
  for (const write of [svgOf, dotOf]) expect(namesIn(write(partial))).toEqual(['ant', 'bee']);
  expect(
    namesIn(
      tikzOf(partial)
        .match(/.*phantom/g)
        .join(),
    ),
  ).toEqual(['cat', 'doe']);
});

test('a marked leaf is tinted, and the legend says why', () => {
  const marked = { ...tree, figure: { ...tree.figure, marked: [1], markedAs: 'too many ones' } };
  expect(textsOf(svgOf(marked)).at(-1)).toBe('too many ones');
  // The leaf, and its sample in the legend.
  expect(svgOf(marked).split(COLOURS.caution)).toHaveLength(3);
  expect(
    namesIn(
      tikzOf(marked)
        .match(/.*fill=yellow/g)
        .join(),
    ),
  ).toEqual(['bee']);
  expect(tikzOf(marked)).toContain('too many ones');
  expect(
    namesIn(
      dotOf(marked)
        .match(/.*filled/g)
        .join(),
    ),
  ).toEqual(['bee']);
  expect(svgOf(tree)).not.toContain(COLOURS.caution);
});

test('a tree that is opened beyond the reach of TeX is folded for it', () => {
  const codewords = Array.from({ length: 300 }, (_, i) => i.toString(2).padStart(9, '0'));
  const opened = new Set(codewords.flatMap((word) => [...word].map((_, i) => word.slice(0, i))));
  const large = { ...checkedTree({ codewords }), opened };
  expect(svgOf(large)).not.toContain(' symbols');
  expect(tikzOf(large)).toContain(' symbols');
});

test('a chart keeps every line and label, and gets no legend of bits', () => {
  const { strokes, labels } = chart.picture;
  const svg = svgOf(chart);
  expect(textsOf(svg)).toEqual(labels.map(({ text }) => text));
  for (const { d } of strokes) expect(svg).toContain(`d="${d}"`);
  expect(svg).toContain('stroke-dasharray');
  const tikz = tikzOf(chart);
  expect(tikz.match(/^\\path/gm)).toHaveLength(strokes.length);
  expect(tikz.match(/^\\node/gm)).toHaveLength(labels.length);
  expect(tikz).not.toMatch(/#|NaN|undefined|U\+/);
});

test('a table is a picture in SVG, and a tabular in LaTeX', () => {
  const cells = ['C(i, j, 1)', 'i \\ j', '1', '2', '1 #', '0', '58', '2 &amp;', '0'];
  expect(textsOf(svgOf(table))).toEqual(cells);
  expect(tikzOf(table)).toContain('1 {\\ttfamily\\char35} & 0 & \\fbox{58} \\\\\n2 {\\&} &  & 0\n');
});

test.each([
  ['M1 2L3 4 5 6', ' (1,2)--(3,4)--(5,6)'],
  ['M10 10m0-7 7 7-7 7z', ' (10,10) (10,3)--(17,10)--(10,17)--cycle'],
  [dot({ x: 5, y: 9 }), ' (2,9)arc(180:360:3)arc(0:180:3)--cycle'],
  [wedge({ x: 0, y: 0 }, 50, true), ' (0,0)--(50,-21)--(50,21)--cycle'],
  [elbow({ x: 0, y: 0 }, { x: 20, y: 6 }), ' (0,0)--(0,0)..controls(0,4)and(2,6)..(6,6)--(20,6)'],
])('the path %s in TikZ', (d, path) => {
  expect(pathOf(d)).toBe(path);
});

test('a rounded box ends in TikZ where it began', () => {
  expect(pathOf(box({ x: 1, y: 2 }, 30, 20))).toMatch(/^ \(6,2\)--\(26,2\).*\(6,2\)--cycle$/);
});

test('only a tree has a graph, and only one with weights a CSV', () => {
  const formats = (exhibit) => ['svg', 'dot', 'csv'].filter((format) => suits(format, exhibit));
  expect(formats(tree)).toEqual(['svg', 'dot', 'csv']);
  expect(formats(checkedTree({ codewords: ['0'] }))).toEqual(['svg', 'dot']);
  expect([formats(chart), formats(table)]).toEqual([['svg'], ['svg']]);
});

const inFile = (name) => ({ input: 'file', file: new File([''], name), ones: '' });
test.each([
  [OPENING.state, 'svg', '', 'wind-directions-by-radio-d2.svg'],
  [{ ones: '' }, 'tex', 'The paper’s method', 'a-textbook-table-the-papers-method.tex'],
  [{ tab: 'steps', step: '12' }, 'png', '', 'a-textbook-table-d2-step-12.png'],
  [{ tab: 'steps', step: '12' }, 'json', '', 'a-textbook-table-d2.json'],
  [inFile('Größe: 1/2.txt'), 'csv', '', 'größe-1-2.csv'],
  [inFile('😀.txt'), 'csv', '', 'few-ones.csv'],
])('a file is named after its example, case %#', (change, format, part, name) => {
  expect(fileNameOf({ ...DEFAULT_STATE, ...change }, format, part)).toBe(name);
});

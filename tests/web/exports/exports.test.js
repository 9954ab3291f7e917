import { expect, test } from 'vitest';
import { toCsv, toDot, toSvg, toTikz } from '../../../web/exports/index.js';
import { latexText } from '../../../web/exports/latex.js';
import { failureOf, tableOf } from '../input/support.js';
import { textsOf } from './support.js';

const symbols = ['<b>', '"', '\\', '%', '_', '=1+1', ' ', '\n', '😀', '&lt;'];
const weights = symbols.map((_, i) => i + 1);
const comb = (n) => Array.from({ length: n }, (_, i) => '0'.repeat(i) + (i < n - 1 ? '1' : ''));
const code = { symbols, weights, codewords: comb(symbols.length) };

test('in SVG, symbols stay text, and nothing is fetched or styled from outside', () => {
  const svg = toSvg(code);
  const texts = textsOf(svg);
  const escaped = [
    '&lt;b&gt;',
    '&quot;',
    '\\',
    '%',
    '_',
    '=1+1',
    'space',
    'newline',
    '😀',
    '&amp;lt;',
  ];
  expect(texts).toEqual(expect.arrayContaining([...escaped, ...code.codewords]));
  const tags = new Set([...svg.matchAll(/<(\w+)/g)].map(([, tag]) => tag));
  expect([...tags]).toEqual(['svg', 'title', 'rect', 'g', 'path', 'text', 'tspan']);
  expect(svg).not.toMatch(/class=|href|var\(|NaN/);
});

test('in DOT, symbols stay text, and the edges spell the codewords', () => {
  const dot = toDot(code);
  const labels = code.codewords.map(
    (word) => new RegExp(String.raw`^  n${word} \[label="(.*)\\n${word}\\n`, 'm').exec(dot)[1],
  );
  expect(labels).toEqual([
    '<b>',
    '\\"',
    '\\\\',
    '%',
    '_',
    '=1+1',
    'space',
    'newline',
    '😀',
    '&amp;lt;',
  ]);
  const edges = [...dot.matchAll(/n(\d*) -> n(\d+) \[label=" (\d)"/g)];
  expect(edges).toHaveLength(2 * symbols.length - 2);
  for (const [, from, to, bit] of edges) expect(to).toBe(from + bit);
});

test.each([
  ['<b>', '{$<$}b{$>$}'],
  ['\\', '{\\ttfamily\\char92}'],
  ['a_%', 'a{\\ttfamily\\char95}{\\%}'],
  [']', '{\\relax]}'],
  ['#', '{\\ttfamily\\char35}'],
  ['×∞', '{$\\times$}{$\\infty$}'],
  ['éσΣ', "\\'{e}{$\\sigma$}{$\\Sigma$}"],
  ['😀', '{\\ttfamily\\scriptsize U+1F600}'],
])('LaTeX sets %s as text', (text, set) => {
  expect(latexText(text)).toBe(set);
});

test('TikZ is ASCII with one forest node for each node of the tree', () => {
  const tikz = toTikz(code);
  expect(tikz).toMatch(/^[\n -~]+$/);
  expect(tikz.match(/^ +\[/gm)).toHaveLength(2 * symbols.length - 1);
  for (const symbol of ['<b>', '\\', '%', '😀'])
    expect(tikz).toContain(`[{${latexText(symbol)}\\\\`);
});

test('TikZ holds no #, which a Beamer frame refuses, and its braces pair up', () => {
  const ascii = Array.from({ length: 128 }, (_, i) => String.fromCharCode(i));
  const codewords = ascii.map((_, i) => i.toString(2).padStart(7, '0'));
  for (let from = 0; from < 128; from += 16) {
    const part = (list) => list.slice(from, from + 16);
    const tikz = toTikz({ symbols: part(ascii), codewords: part(codewords) });
    expect(tikz).not.toMatch(/#|dashed/);
    expect(tikz.split('{').length).toBe(tikz.split('}').length);
  }
});

test('the 1s of a codeword are red, and its 0s are not', () => {
  const small = { codewords: ['0110', '10'] };
  const svg = toSvg(small);
  expect(svg).toContain('fill="#211f1b">0<tspan fill="#c0391a">11</tspan>0</text>');
  expect(svg).toContain('fill="#c0391a">1<tspan fill="#211f1b">0</tspan></text>');
  expect(toTikz(small)).toContain('\\ttfamily 0\\textcolor{fewones}{11}0}');
});

test('the legend explains weights only where there are some', () => {
  expect(textsOf(toSvg(code)).slice(-3)).toEqual(['0', '1', '× weight']);
  expect(toTikz(code)).toMatch(/bounding box.* 0\\quad .* 1\\quad .* weight/);
  for (const write of [toSvg, toTikz])
    expect(write({ codewords: comb(3) })).not.toContain('weight');
});

test.each([2, 16, 26, 40])('a picture of %i leaves has every codeword', (n) => {
  expect(textsOf(toSvg({ codewords: comb(n) }))).toEqual(expect.arrayContaining(comb(n)));
});

test('TikZ folds a tree that would be too wide for TeX', () => {
  expect(toTikz({ codewords: comb(40) })).not.toContain('dashed');
  expect(toTikz({ codewords: comb(256) })).toContain('193 symbols');
});

test('CSV reads back as the same table, and holds no formula', () => {
  const csv = toCsv(code);
  expect(tableOf(csv)).toEqual({ symbols, weights });
  expect(csv).not.toMatch(/(^|,)"?=/m);
});

test('a large tree is folded into wedges that give their size', () => {
  const codewords = Array.from({ length: 4096 }, (_, i) => i.toString(2).padStart(12, '0'));
  for (const write of [toSvg, toDot, toTikz]) {
    expect(write({ codewords }).match(/64 symbols/g)).toHaveLength(64);
  }
});

test.each([
  [{ codewords: [] }, 'Give some codewords'],
  [{ codewords: ['0', '1'], symbols: ['a'] }, 'as many symbols'],
  [{ codewords: ['0', '2'] }, 'Codeword 2'],
  [{ codewords: ['0', '01'] }, 'no prefix code'],
])('%j cannot be drawn', (faulty, cause) => {
  for (const write of [toSvg, toDot, toTikz]) {
    expect(failureOf(() => write(faulty)).message).toContain(cause);
  }
});

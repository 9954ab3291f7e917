// node tests/bench/chart.js
// Draws docs/performance.svg from the table of the section `growth` in docs/performance.md.

import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const PANEL = { width: 300, height: 250, top: 44, lefts: [72, 440] };
const TIMES = ['0.1 ms', '1 ms', '10 ms', '0.1 s', '1 s', '10 s', '100 s'];
const SIZES = [1000, 10_000, 100_000, 1_000_000];

/** Both axes are logarithmic: from 200 to 1.5 million symbols, and from 0.05 ms to 100 s. */
const share = (value, low, high) => Math.log(value / low) / Math.log(high / low);
const xOf = (n) => Math.round(PANEL.width * share(n, 200, 1.5e6));
const yOf = (ms) => Math.round(PANEL.height * (1 - share(ms, 0.05, 1e5)));

/** Each column of the table, with the heading "kind: solver", becomes one series of points. */
function seriesIn(markdown) {
  const [table] = /^\| Symbols +\| +Prefix: .*(\n\|.*)+/m.exec(markdown);
  const cellsOf = (line) => line.split('|').map((cell) => cell.trim());
  const [head, , ...rows] = table.split('\n').map((line) => cellsOf(line).slice(1, -1));
  const numbers = rows.map((row) => row.map((cell) => Number(cell.replaceAll(',', ''))));
  return head.slice(1).map((heading, i) => {
    const [kind, name] = heading.split(': ');
    const measured = numbers.filter((row) => row[i + 1] > 0);
    return { kind, name, points: measured.map((row) => [xOf(row[0]), yOf(row[i + 1])]) };
  });
}

function line({ name, points }) {
  const isOurs = name === 'Few Ones';
  const colour = isOurs ? '#c0391a' : '#4a5160';
  const [x, y] = points.at(isOurs ? -3 : -1);
  const place = isOurs
    ? `x="${x + 10}" y="${y + 16}"`
    : `x="${x}" y="${y - 10}" text-anchor="middle"`;
  const label = name[0].toUpperCase() + name.slice(1);
  return [
    `<polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="2"/>`,
    ...points.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3" fill="${colour}"/>`),
    `<text ${place} fill="${colour}" font-weight="bold">${label}</text>`,
  ];
}

function panel(kind, series, left) {
  const { width, height, top } = PANEL;
  const centred = (x, y, text) => `<text x="${x}" y="${y}" text-anchor="middle">${text}</text>`;
  return [
    `<g transform="translate(${left} ${top})">`,
    `<text y="-18" font-size="15" font-weight="bold">${kind} codes</text>`,
    ...TIMES.flatMap((label, i) => [
      `<path d="M0 ${yOf(10 ** (i - 1))}h${width}" stroke="#e2e4e8"/>`,
      `<text x="-8" y="${yOf(10 ** (i - 1)) + 4}" text-anchor="end">${label}</text>`,
    ]),
    `<path d="M0 ${height}h${width}${SIZES.map((n) => `M${xOf(n)} ${height}v5`).join('')}" stroke="#4a5160"/>`,
    ...SIZES.map((n) => centred(xOf(n), height + 20, n.toLocaleString('en'))),
    centred(width / 2, height + 42, 'Number of symbols'),
    ...series.filter((each) => each.kind === kind).flatMap(line),
    '</g>',
  ];
}

export function chartOf(markdown) {
  const series = seriesIn(markdown);
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" width="780" height="352" viewBox="0 0 780 352" role="img" font-family="sans-serif" font-size="13" fill="#1d2129">',
    '<title>The time to find an optimal code, against the number of symbols</title>',
    '<rect width="780" height="352" fill="#fff"/>',
    ...['Prefix', 'Alphabetic'].flatMap((kind, i) => panel(kind, series, PANEL.lefts[i])),
    '</svg>\n',
  ].join('\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync('docs/performance.svg', chartOf(readFileSync('docs/performance.md', 'utf8')));
}

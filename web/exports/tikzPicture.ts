// A picture as a `tikzpicture`, stroke for stroke.

import type { Colour, Inked } from './inks.js';
import { latexText } from './latex.js';

export const TEX_COLOURS: Record<Colour, string> = {
  ink: 'black',
  muted: 'black!65',
  accent: 'fewones',
  paper: 'white',
  pale: 'black!12',
  caution: 'yellow!25',
  cautionLine: 'yellow!55!black',
};
/** To a pixel. */
const POINTS = 0.75;

const round = (value: number): number => Math.round(value * 10) / 10;
const at = (x: number, y: number): string => `(${round(x)},${round(y)})`;
const points = (pixels: number): string => `${round(pixels * POINTS)}pt`;

/**
 * SVG path data as a TikZ path, with no library for the preamble to load. It knows the commands
 * that our shapes use, in which every arc is half of a circle.
 */
export function pathOf(d: string): string {
  let [x, y] = [0, 0];
  let path = '';
  for (const [, letter = '', rest = ''] of d.matchAll(/([a-z])([^a-z]*)/gi)) {
    const numbers = rest.match(/-?[\d.]+/g)?.map(Number) ?? [];
    let command = letter.toLowerCase();
    if (command === 'z') path += '--cycle';
    while (numbers.length > 0) {
      const [left, top] = letter > 'Z' ? [x, y] : [0, 0];
      const next = (from: number): number => from + (numbers.shift() ?? 0);
      const before = x;
      if (command === 'a') numbers.splice(0, 5);
      // TikZ's curves are cubic, with controls two thirds of the way to a quadratic's.
      const control = command === 'q' && ([next(left), next(top)] as const);
      const toward = (): string =>
        control ? at((x + 2 * control[0]) / 3, (y + 2 * control[1]) / 3) : '';
      const first = toward();
      if (command !== 'v') x = next(left);
      if (command !== 'h') y = next(top);
      if (command === 'a') {
        path += `arc(${x > before ? '180:360' : '0:180'}:${round(Math.abs(x - before) / 2)})`;
      } else {
        const join = control ? `..controls${first}and${toward()}..` : '--';
        path += (command === 'm' ? ' ' : join) + at(x, y);
      }
      if (command === 'm') command = 'l';
    }
  }
  return path;
}

export function drawingOf({ strokes, texts }: Inked): string {
  const paths = strokes.map(({ d, stroke, width, fill, dashes, opacity }) => {
    const options = [
      `draw=${TEX_COLOURS[stroke]}`,
      `line width=${points(width)}`,
      fill && `fill=${TEX_COLOURS[fill]}`,
      dashes && `dash pattern=on ${dashes.map(points).join(' off ')}`,
      opacity && `opacity=${opacity}`,
    ];
    return `\\path[${options.filter(Boolean).join(', ')}]${pathOf(d)};`;
  });
  const nodes = texts.map(({ runs, x, y, anchor, size, mono, italic, bold }) => {
    const font = [
      size < 15 && 'footnotesize',
      mono && 'ttfamily',
      italic && 'itshape',
      bold && 'bfseries',
    ];
    const side = { start: 'base west', middle: 'base', end: 'base east' }[anchor];
    const spans = runs.map(
      ([run, colour]) => `\\textcolor{${TEX_COLOURS[colour]}}{${latexText(run)}}`,
    );
    return `\\node[anchor=${side}] at ${at(x, y + size * 0.3)} {${font.map((name) => (name ? `\\${name}` : '')).join('')}${spans.join('')}};`;
  });
  return String.raw`\begin{tikzpicture}[x=${POINTS}pt, y=-${POINTS}pt, inner sep=0, line cap=round, line join=round]
${[...paths, ...nodes].join('\n')}
\end{tikzpicture}`;
}

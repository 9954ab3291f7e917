import type { Figure } from '../model/figure.js';
import { count } from '../model/format.js';
import { escapeMarkup } from './escapeMarkup.js';
import { COLOURS, pictureOf } from './picture.js';

/** It has attributes and no style sheet, which slide programs often drop. */
export function svgOf(figure: Figure): string {
  const { width, height, strokes, texts } = pictureOf(figure);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>A tree with ${count(figure.words.order.length, 'leaf', 'leaves')}</title>`,
    `<rect width="${width}" height="${height}" fill="${COLOURS.paper}"/>`,
    '<g stroke-linecap="round" stroke-linejoin="round">',
    ...strokes.map(
      ({ d, fill, stroke, width }) =>
        `<path d="${d}" fill="${fill}" stroke="${stroke}" stroke-width="${width}"/>`,
    ),
    '</g>',
    ...texts.map(({ text, x, y, anchor, fill, family, size, italic }) => {
      const place = `x="${x.toFixed(1)}" y="${(y + size * 0.35).toFixed(1)}" text-anchor="${anchor}"`;
      const font = `font-family="${family}" font-size="${size}"${italic ? ' font-style="italic"' : ''}`;
      return `<text ${place} ${font} fill="${fill}">${escapeMarkup(text)}</text>`;
    }),
    '</svg>\n',
  ].join('\n');
}

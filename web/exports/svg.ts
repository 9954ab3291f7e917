import { escapeMarkup } from './escapeMarkup.js';
import type { Exhibit } from './exhibit.js';
import { COLOURS, familyOf, inked } from './inks.js';

const optional = (name: string, value: unknown): string => (value ? ` ${name}="${value}"` : '');

/** It has attributes and no style sheet, which slide programs often drop. */
export function svgOf(exhibit: Exhibit): string {
  const { width, height, strokes, texts } = inked(exhibit);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${escapeMarkup(exhibit.name)}</title>`,
    `<rect width="${width}" height="${height}" fill="${COLOURS.paper}"/>`,
    '<g stroke-linecap="round" stroke-linejoin="round">',
    ...strokes.map(({ d, fill, stroke, width, dashes, opacity }) => {
      const rest = optional('stroke-dasharray', dashes) + optional('opacity', opacity);
      return `<path d="${d}" fill="${fill ? COLOURS[fill] : 'none'}" stroke="${COLOURS[stroke]}" stroke-width="${width}"${rest}/>`;
    }),
    '</g>',
    ...texts.map((writing) => {
      const { runs, x, y, anchor, size, italic, bold } = writing;
      const place = `x="${x.toFixed(1)}" y="${(y + size * 0.35).toFixed(1)}" text-anchor="${anchor}"`;
      const style =
        optional('font-style', italic && 'italic') + optional('font-weight', bold && 'bold');
      const first = runs[0]?.[1] ?? 'ink';
      const spans = runs.map(([run, colour]) =>
        colour === first
          ? escapeMarkup(run)
          : `<tspan fill="${COLOURS[colour]}">${escapeMarkup(run)}</tspan>`,
      );
      return `<text ${place} font-family="${familyOf(writing)}" font-size="${size}"${style} fill="${COLOURS[first]}">${spans.join('')}</text>`;
    }),
    '</svg>\n',
  ].join('\n');
}

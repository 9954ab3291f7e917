import type { Exhibit } from './exhibit.js';
import { COLOURS, familyOf, inked } from './inks.js';

/** Within what every browser's canvas takes. */
const MAX_SIDE = 16_000;
const MAX_AREA = 16e6;

/** Drawn directly, since a strict CSP lets no SVG be loaded as an image. */
export function pngOf(exhibit: Exhibit): Promise<Blob> {
  const { width, height, strokes, texts } = inked(exhibit);
  const scale = Math.min(
    3,
    MAX_SIDE / Math.max(width, height),
    Math.sqrt(MAX_AREA / (width * height)),
  );
  const canvas = new OffscreenCanvas(width * scale, height * scale);
  const pen = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  pen.scale(scale, scale);
  pen.fillStyle = COLOURS.paper;
  pen.fillRect(0, 0, width, height);
  pen.lineCap = pen.lineJoin = 'round';
  for (const { d, fill, stroke, width, dashes = [], opacity = 1 } of strokes) {
    const path = new Path2D(d);
    Object.assign(pen, { strokeStyle: COLOURS[stroke], lineWidth: width, globalAlpha: opacity });
    pen.setLineDash(dashes);
    if (fill) {
      pen.fillStyle = COLOURS[fill];
      pen.fill(path);
    }
    pen.stroke(path);
  }
  pen.globalAlpha = 1;
  for (const writing of texts) {
    const { text, runs, y, anchor, size, italic, bold } = writing;
    pen.font = `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${size}px ${familyOf(writing)}`;
    let x = writing.x - pen.measureText(text).width * { start: 0, middle: 0.5, end: 1 }[anchor];
    for (const [run, colour] of runs) {
      pen.fillStyle = COLOURS[colour];
      pen.fillText(run, x, y + size * 0.35);
      x += pen.measureText(run).width;
    }
  }
  return canvas.convertToBlob();
}

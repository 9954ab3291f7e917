import type { Figure } from '../model/figure.js';
import { COLOURS, pictureOf } from './picture.js';

/** Within what every browser's canvas takes. */
const MAX_SIDE = 16_000;
const MAX_AREA = 16e6;

/** Drawn directly, since a strict CSP lets no SVG be loaded as an image. */
export function pngOf(figure: Figure): Promise<Blob> {
  const { width, height, strokes, texts } = pictureOf(figure);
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
  for (const { d, fill, stroke, width } of strokes) {
    const path = new Path2D(d);
    Object.assign(pen, { fillStyle: fill, strokeStyle: stroke, lineWidth: width });
    if (fill !== 'none') pen.fill(path);
    pen.stroke(path);
  }
  for (const { text, x, y, anchor, fill, family, size, italic } of texts) {
    pen.font = `${italic ? 'italic ' : ''}${size}px ${family}`;
    pen.textAlign = anchor === 'middle' ? 'center' : anchor;
    pen.fillStyle = fill;
    pen.fillText(text, x, y + size * 0.35);
  }
  return canvas.convertToBlob();
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { moved, WHOLE } from '../../../web/drawing/viewport.js';

const BOUNDS = { width: 800, height: 500, most: 6 };
const point = fc.record({ x: fc.nat(800), y: fc.nat(500) });

test('zooming in keeps the point under the pointer in its place', () => {
  const view = moved(WHOLE, BOUNDS, 2, { x: 600, y: 100 });
  expect([600 * view.scale + view.x, 100 * view.scale + view.y]).toEqual([600, 100]);
  expect(moved(view, BOUNDS, 1, { x: 10, y: 10 }, { x: 40, y: 0 })).toEqual({
    scale: 2,
    x: -570,
    y: -110,
  });
});

test('no gestures uncover anything beyond the picture', () => {
  const gesture = fc.tuple(fc.double({ min: 0.1, max: 10, noNaN: true }), point, point);
  fc.assert(
    fc.property(fc.array(gesture), (gestures) => {
      const { x, y, scale } = gestures.reduce((view, each) => moved(view, BOUNDS, ...each), WHOLE);
      expect(scale).toBeGreaterThanOrEqual(1);
      expect(scale).toBeLessThanOrEqual(6);
      expect(Math.max(x, y)).toBeLessThanOrEqual(0);
      expect(Math.min(x + 800 * scale - 800, y + 500 * scale - 500)).toBeGreaterThan(-1e-9);
    }),
    { seed: 1 },
  );
});

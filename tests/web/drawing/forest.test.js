import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOutForest } from '../../../web/drawing/forest.js';

/** Joins two neighbours for each pick, while there are two. */
function joined(leaves, picks) {
  const roots = [...leaves];
  for (const [turn, pick] of picks.slice(0, leaves.length - 1).entries()) {
    const at = pick % (roots.length - 1);
    const [zero, one] = roots.slice(at);
    roots.splice(at, 2, { key: `join ${turn}`, weight: zero.weight + one.weight, zero, one });
  }
  return roots;
}

const meet = (a, b) =>
  Math.abs(a.x - b.x) * 2 < a.width + b.width - 0.01 &&
  Math.abs(a.y - b.y) * 2 < a.height + b.height - 0.01;

test('a forest fits its width, with nodes large enough to tap, apart and in order', () => {
  const weights = fc.array(fc.nat(999), { minLength: 1, maxLength: 16, size: 'max' });
  const picks = fc.array(fc.nat(), { maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(weights, picks, fc.integer({ min: 300, max: 1100 }), (list, joins, room) => {
      const leaves = list.map((weight, i) => ({ key: i, symbol: `s${i}`, weight, word: '0110' }));
      const { width, height, places, strokes, labels } = layOutForest(joined(leaves, joins), room);
      const boxes = [...places.values()];
      expect(boxes).toHaveLength(list.length + Math.min(joins.length, list.length - 1));
      expect(boxes.filter((a, i) => boxes.slice(0, i).some((b) => meet(a, b)))).toEqual([]);
      for (const box of boxes) {
        expect(Math.min(box.width, box.height) * (room / width)).toBeGreaterThanOrEqual(24);
        expect(Math.min(box.x, width - box.x) * 2).toBeGreaterThan(box.width);
        expect(Math.min(box.y, height - box.y) * 2).toBeGreaterThan(box.height);
      }
      const row = leaves.map(({ key }) => places.get(key));
      const rises = (axis) => row.every((box, i) => i === 0 || box[axis] > row[i - 1][axis]);
      expect(rises('x') || rises('y')).toBe(true);
      for (const parts of [strokes, labels]) {
        expect(new Set(parts.map(({ key }) => key)).size).toBe(parts.length);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

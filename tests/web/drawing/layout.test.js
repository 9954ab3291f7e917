import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FONT_SIZES, widthOf } from '../../../web/drawing/labels.js';
import { layOut } from '../../../web/drawing/layout.js';
import { checkedTree, unfolded } from '../../../web/exports/drawable.js';

/** A full tree, grown by splitting one leaf for each pick. */
function grown(picks) {
  const words = ['0', '1'];
  for (const pick of picks) {
    const at = pick % words.length;
    words.splice(at, 1, `${words[at]}0`, `${words[at]}1`);
  }
  return words;
}

function boxOf(label) {
  const [width, height] = [widthOf(label), FONT_SIZES[label.role]];
  const left = label.x - width * { start: 0, middle: 0.5, end: 1 }[label.anchor];
  return { left, right: left + width, top: label.y - height / 2, bottom: label.y + height / 2 };
}

const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

test('at any width, labels stay inside the picture and apart, and leaves keep their order', () => {
  const picks = fc.array(fc.nat(), { maxLength: 39, size: 'max' });
  const names = fc.array(fc.string({ minLength: 1, maxLength: 24 }), { minLength: 1 });
  fc.assert(
    fc.property(picks, names, fc.integer({ min: 300, max: 1400 }), (splits, some, width) => {
      const codewords = grown(splits);
      const symbols = codewords.map((_, i) => some[i % some.length]);
      const figure = checkedTree({
        codewords,
        symbols,
        weights: codewords.map((_, i) => i ** 3),
      });
      const scene = layOut(...unfolded(figure, 64), { width });

      const boxes = scene.marks.flatMap(({ labels }) => labels.map(boxOf));
      const outside = ({ left, right, top, bottom }) =>
        !(left >= 0 && top >= 0 && right <= scene.width && bottom <= scene.height);
      expect(boxes.filter(outside)).toEqual([]);
      expect(boxes.filter((a, i) => boxes.slice(0, i).some((b) => meet(a, b)))).toEqual([]);

      const axis = scene.sideways ? 'y' : 'x';
      const leaves = scene.marks.filter(({ node }) => node.is === 'leaf');
      expect(leaves.sort((a, b) => a[axis] - b[axis]).map(({ node }) => node.path)).toEqual(
        codewords,
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});

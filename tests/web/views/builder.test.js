import fc from 'fast-check';
import { expect, test } from 'vitest';
import { choicesIn, join, part, rootsOf, swap } from '../../../web/views/shared/builder/moves.js';
import { codewordsOf, entriesOf, valueFor } from '../../../web/views/shared/builder/value.js';

const rootsFor = (entries) =>
  rootsOf(entries, (i) => ({ key: String(i), symbol: String(i), weight: 2 ** i }));

// The model keeps a tree as nested pairs, with numbers at the leaves.
const nested = (node) =>
  node.symbol ? Number(node.symbol) : [nested(node.zero), nested(node.one)];
const leavesOf = (tree) => [tree].flat(Infinity);
const swapped = (tree, [bit, ...rest]) =>
  bit ? tree.with(bit, swapped(tree[bit], rest)) : tree.toReversed();
const parted = (tree, [bit, ...rest]) => (bit ? [tree[1 - bit], ...parted(tree[bit], rest)] : tree);

test('any moves, each passed through the value, give the forest that nested pairs give', () => {
  const move = fc.tuple(fc.constantFrom(join, join, join, swap, part), fc.nat(), fc.nat());
  const moves = fc.array(move, { maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 12 }), moves, (n, list) => {
      let value = '';
      let model = Array.from({ length: n }, (_, i) => i);
      for (const [action, first, second] of list) {
        const entries = entriesOf(value, n);
        const roots = rootsFor(entries);
        const [a, b] = [first % roots.length, second % roots.length];
        const forks = choicesIn(roots[a]).filter((node) => node.zero);
        const fork = forks[second % forks.length];
        if (action === join && a !== b) {
          value = valueFor(join(entries, roots[a], roots[b]));
          model = [[model[a], model[b]], ...model.filter((_, i) => i !== a && i !== b)];
        } else if (action === swap && fork) {
          value = valueFor(swap(entries, fork));
          model[a] = swapped(model[a], fork.path);
        } else if (action === part && fork) {
          value = valueFor(part(entries, roots[a], fork));
          model.splice(a, 1, ...parted(model[a], fork.path));
        }
        model.sort((x, y) => Math.min(...leavesOf(x)) - Math.min(...leavesOf(y)));
        const after = rootsFor(entriesOf(value, n));
        expect(after.map(nested)).toEqual(model);
        expect(after.map(({ weight }) => weight)).toEqual(
          model.map((tree) => leavesOf(tree).reduce((sum, i) => sum + 2 ** i, 0)),
        );
        expect(codewordsOf(value, n).includes('')).toBe(model.length > 1);
        expect(value).toMatch(model.length > 1 ? /^[\d,_]*$/ : /^[01,]+$/);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('whatever is typed, each symbol is drawn once, and each node has a key of its own', () => {
  const word = fc.constantFrom('', '0', '1', '00', '01', '000', '0110', '2', 'x', '0'.repeat(9999));
  const all = (node) =>
    node ? [node, ...[node.zero, node.one, ...(node.clashing ?? [])].flatMap(all)] : [];
  fc.assert(
    fc.property(fc.array(word, { minLength: 1 }), (words) => {
      expect(codewordsOf(words.join(), words.length)).toEqual(words);
      const nodes = rootsFor(entriesOf(words.join(), words.length)).flatMap(all);
      expect(nodes.filter(({ symbol }) => symbol)).toHaveLength(words.length);
      expect(new Set(nodes.map(({ key }) => key)).size).toBe(nodes.length);
    }),
    { seed: 1, numRuns: 300 },
  );
});

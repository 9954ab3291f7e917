import fc from 'fast-check';
import { expect, test } from 'vitest';
import { choicesIn, rootOf, rootsOf } from '../../../web/views/shared/builder/branches.js';
import * as moves from '../../../web/views/shared/builder/moves.js';
import { History } from '../../../web/views/shared/builder/useUndo.js';
import { codewordsOf, entriesOf, valueFor } from '../../../web/views/shared/builder/value.js';

const rootsFor = (entries) =>
  rootsOf(entries, (i) => ({ key: String(i), symbol: String(i), weight: 2 ** i }));
const treesFor = (value, n) => ({
  entries: entriesOf(value, n),
  roots: rootsFor(entriesOf(value, n)),
});

// The model keeps a tree as nested pairs, with numbers at the leaves.
const nested = (node) =>
  node.symbol ? Number(node.symbol) : [nested(node.zero), nested(node.one)];
const leavesOf = (tree) => [tree].flat(Infinity);
const at = (tree, [bit, ...rest]) => (bit ? at(tree[bit], rest) : tree);
const replaced = (tree, change) =>
  change(tree) ?? (Array.isArray(tree) ? tree.map((child) => replaced(child, change)) : tree);
const separated = (tree, [bit, ...rest]) =>
  bit ? [tree[1 - bit], ...separated(tree[bit], rest)] : tree;

/** The tree with `node` beside `target`, or nothing if the node was the whole tree. */
function moved(tree, node, target, nodeFirst) {
  if (tree === node) return [];
  const below =
    Array.isArray(tree) && tree.flatMap((child) => moved(child, node, target, nodeFirst));
  const [rest] = !below ? [tree] : below.length === 1 ? below : [below];
  if (tree !== target) return [rest];
  return [nodeFirst ? [node, rest] : [rest, node]];
}

/** Makes one move in the editor and in the model, if it is allowed. */
function play(name, trees, model, [a, b], ordered) {
  const treeOf = (node) => trees.roots.indexOf(rootOf(trees.roots, node));
  const [x, y] = [a, b].map((node) => at(model[treeOf(node)], node.path));
  const everywhere = (change) => model.map((tree) => replaced(tree, change));
  if (name === 'move' && moves.canMove(trees, a, b, ordered)) {
    const first = !ordered || a.members[0] < b.members.find((i) => !a.members.includes(i));
    return [moves.move(trees, a, b, ordered), model.flatMap((tree) => moved(tree, x, y, first))];
  }
  if (name === 'separate' && a.zero) {
    return [
      moves.separate(trees, a),
      model.toSpliced(treeOf(a), 1, ...separated(model[treeOf(a)], a.path)),
    ];
  }
  if (name === 'swap' && a.zero && !ordered) {
    return [moves.swap(trees, a), everywhere((tree) => (tree === x ? x.toReversed() : undefined))];
  }
  if (name === 'exchange' && moves.canExchange(a, b) && !ordered) {
    const other = new Map([
      [x, y],
      [y, x],
    ]);
    return [moves.exchange(trees, a, b), everywhere((tree) => other.get(tree))];
  }
  return undefined;
}

const name = fc.constantFrom('move', 'move', 'move', 'move', 'exchange', 'swap', 'separate');
const sequence = fc.array(fc.tuple(name, fc.nat(), fc.nat()), { maxLength: 50, size: 'max' });
const picked = ({ roots }, numbers) => {
  const choices = roots.flatMap(choicesIn);
  return numbers.map((number) => choices[number % choices.length]);
};

test.each([false, true])(
  'any moves keep a valid forest, and Undo restores it (alphabetic: %s)',
  (ordered) => {
    const made = new Set();
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 10 }), sequence, (n, list) => {
        const values = [''];
        const history = new History('');
        let model = Array.from({ length: n }, (_, i) => i);
        for (const [action, ...numbers] of list) {
          const trees = treesFor(values.at(-1), n);
          const played = play(action, trees, model, picked(trees, numbers), ordered);
          if (!played) continue;
          made.add(action);
          const value = valueFor(played[0]);
          model = played[1].toSorted((x, y) => Math.min(...leavesOf(x)) - Math.min(...leavesOf(y)));
          const { roots } = treesFor(value, n);
          expect(roots.map(nested)).toEqual(model);
          expect(roots.reduce((sum, { weight }) => sum + weight, 0)).toBe(2 ** n - 1);
          expect(codewordsOf(value, n).includes('')).toBe(model.length > 1);
          if (ordered) expect(leavesOf(model)).toEqual([...Array(n).keys()]);
          if (action === 'move') expect(value).not.toBe(values.at(-1));
          if (value !== values.at(-1)) values.push(value);
          history.record(value);
        }
        for (const earlier of values.toReversed().slice(1)) expect(history.undo()).toBe(earlier);
        expect(history.canUndo).toBe(false);
      }),
      { seed: 1, numRuns: 200 },
    );
    expect(made.size).toBe(ordered ? 2 : 4);
  },
);

test('in a tree with unused branches, moving and exchanging keep a prefix code', () => {
  fc.assert(
    fc.property(sequence, (list) => {
      let value = '000,0100,011,10,11000';
      for (const [action, ...numbers] of list) {
        const trees = treesFor(value, 5);
        const [a, b] = picked(trees, numbers);
        if (action === 'move' && moves.canMove(trees, a, b, false)) {
          value = valueFor(moves.move(trees, a, b, false));
        } else if (moves.canExchange(a, b)) value = valueFor(moves.exchange(trees, a, b));
        const words = codewordsOf(value, 5).toSorted();
        expect(words.filter((word, i) => !word || words[i + 1]?.startsWith(word))).toEqual([]);
      }
    }),
    { seed: 1, numRuns: 100 },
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

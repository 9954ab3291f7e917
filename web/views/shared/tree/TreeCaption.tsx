import type { JSX } from 'preact';
import type { CodeTree } from '../../../drawing/codeTree.js';
import { describeWord, nameOf } from '../../../drawing/describe.js';
import type { Shown } from '../../../drawing/fold.js';
import { countOnes } from '../../../model/figure.js';
import { count } from '../../../model/format.js';
import { Bits } from '../Bits.js';

interface Props {
  tree: CodeTree;
  /** The path that is pointed at, and the deepest node on it that is drawn. */
  lit: string | undefined;
  node: Shown | undefined;
  folded: boolean;
}

/** The path that is pointed at, or else the key to the picture. */
export function TreeCaption({ tree, lit, node, folded }: Props): JSX.Element {
  const { asks } = tree.figure;
  if (!lit || !node) {
    return (
      <p class="tree-caption">
        <span class="key key-0">{asks ? 'Yes, 0' : '0'}</span>{' '}
        <span class="key key-1">{asks ? 'No, 1' : '1'}</span>
        {tree.figure.weights && <span>× weight</span>}
        <span class="hint">
          {folded
            ? 'Choose a triangle to open that part of the tree.'
            : 'Choose a leaf to follow its path.'}
        </span>
      </p>
    );
  }
  return (
    <p class="tree-caption">
      {node.path === lit && (
        <b>
          <bdi>{nameOf(tree, node)}</bdi>
        </b>
      )}
      {asks ? (
        <span>
          {count(lit.length, 'question')}, {countOnes(lit)} answered No
        </span>
      ) : (
        <>
          <Bits word={lit.length > 120 ? `${lit.slice(0, 120)}…` : lit} />{' '}
          <span>{describeWord(lit)}</span>
        </>
      )}
    </p>
  );
}

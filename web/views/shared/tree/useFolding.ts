import { useMemo, useState } from 'preact/hooks';
import type { CodeTree } from '../../../drawing/codeTree.js';
import {
  close,
  firstOpened,
  type Opened,
  open,
  openTo,
  type Shown,
  wholeUpTo,
} from '../../../drawing/fold.js';

const OPEN_ALL_UP_TO = 300;

export interface Folding {
  /** As the tree was first shown, and as it is now. */
  first: Opened;
  opened: Opened;
  /** Too large to start unfolded. */
  large: boolean;
  toggle(node: Shown): void;
  /** Undefined for a tree that is too large for it. */
  openAll: (() => void) | undefined;
}

/** Which forks are open. At first those are the heaviest, and those along `trail`. */
export function useFolding(tree: CodeTree, trail = ''): Folding {
  const [folding, setFolding] = useState<{ first: Opened; opened: Opened }>();
  const first = useMemo(() => openTo(firstOpened(tree), trail), [tree, trail]);
  const opened = folding?.first === first ? folding.opened : first;
  const large = tree.root.to > wholeUpTo(tree);
  const toggle = (node: Shown): void => {
    if (node.is === 'leaf') return;
    const forks = large ? undefined : opened.size + first.size;
    const next = node.is === 'fork' ? close(opened, node) : open(tree, opened, node, forks);
    setFolding({ first, opened: next });
  };
  const openAll = (): void => setFolding({ first, opened: firstOpened(tree, OPEN_ALL_UP_TO) });
  return {
    first,
    opened,
    large,
    toggle,
    openAll: tree.root.to <= OPEN_ALL_UP_TO ? openAll : undefined,
  };
}

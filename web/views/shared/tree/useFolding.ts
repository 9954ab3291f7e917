import { useMemo, useState } from 'preact/hooks';
import type { CodeTree } from '../../../drawing/codeTree.js';
import { foldedToFit } from '../../../drawing/fit.js';
import {
  close,
  firstOpened,
  type Opened,
  open,
  openTo,
  type Shown,
  wholeUpTo,
} from '../../../drawing/fold.js';
import type { Room } from '../../../drawing/layout.js';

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

/**
 * Which forks are open. At first those are the heaviest, and those along `trail`. With `within`,
 * only as many are open as fit in that room.
 */
export function useFolding(tree: CodeTree, trail = '', within?: Room): Folding {
  const [folding, setFolding] = useState<{ first: Opened; opened: Opened }>();
  const large = tree.root.to > wholeUpTo(tree);
  const first = useMemo(() => {
    const heaviest = firstOpened(tree);
    return openTo(within ? foldedToFit(tree, heaviest, within, large) : heaviest, trail);
  }, [tree, trail, within]);
  const opened = folding?.first === first ? folding.opened : first;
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

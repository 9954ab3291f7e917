import type { CodeTree } from './codeTree.js';
import { type Opened, open, type Shown, shownTree } from './fold.js';
import { layOut, type Room, type Scene } from './layout.js';

/** From the largest down. A small tree in a large box is laid out for a smaller one, and enlarged. */
const ENLARGEMENTS = [1.7, 1.5, 1.3, 1.15];
/** A tree that is still too tall at this scale scrolls. */
const LEAST_SCALE = 0.85;

export interface Fitted {
  scene: Scene;
  scale: number;
}

/** A tree as large as its room allows. `growing` is as for `layOut`. */
export function fitTree(tree: CodeTree, root: Shown, room: Room, growing: boolean): Fitted {
  const { width, height } = room;
  if (height !== undefined && !growing) {
    for (const scale of ENLARGEMENTS) {
      const scene = layOut(tree, root, { width: width / scale, height: height / scale });
      const fits = scene.width * scale <= width + 2 && scene.height * scale <= height + 2;
      if (fits && scene.full) return { scene, scale };
    }
  }
  const scene = layOut(tree, root, room, growing);
  const forHeight = Math.max(LEAST_SCALE, (height ?? Infinity) / scene.height);
  return { scene, scale: Math.min(1, width / scene.width, forHeight) };
}

/** The same forks, or fewer of the heaviest ones, so that the tree fits without being shrunk. */
export function foldedToFit(tree: CodeTree, opened: Opened, room: Room, growing: boolean): Opened {
  let fewer = opened;
  while (fewer.size > 1) {
    const { scene, scale } = fitTree(tree, shownTree(tree, fewer), room, growing);
    if (scale > 0.99 && scene.height * scale <= (room.height ?? Infinity) + 2) break;
    fewer = open(tree, new Set(), tree.root, fewer.size - 1);
  }
  return fewer;
}

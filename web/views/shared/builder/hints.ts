import type { Branch } from './branches.js';

/** What dragging a node onto another does, unless both are roots. Two roots are always joined. */
export type Tool = 'exchange' | 'move';

/** Tells the user what can be done next in the tree editor. */
export function hintFor(
  roots: Branch[],
  chosen: Branch | undefined,
  tool: Tool,
  alphabetic: boolean,
): string {
  const joining = roots.length > 1 && !chosen?.path;
  if (!chosen) {
    if (roots[0]?.members.length === 1 && !joining) return 'Type the codeword of the only symbol.';
    const two = alphabetic ? 'two neighbours' : 'two nodes';
    if (joining) return `To join ${two}, choose both, or drag one onto the other.`;
    return tool === 'move'
      ? 'To move a node beside another, choose both, or drag it there.'
      : 'To exchange two nodes, choose both, or drag one onto the other.';
  }
  if (joining) {
    return alphabetic
      ? 'Now choose a neighbour to join it with.'
      : 'This node gets the 0. Now choose the node that gets the 1.';
  }
  if (!chosen.path) return 'The root is the whole tree. Choose a node below it to move.';
  return tool === 'move'
    ? 'Now choose its new neighbour. The two will share a parent.'
    : 'Now choose the node to exchange it with.';
}

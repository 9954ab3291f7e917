import type { DrawnNode } from './layout.js';

/** The keys of the WAI-ARIA tree pattern. Returns where the focus goes, or that the node toggles. */
export function respond(
  key: string,
  marks: DrawnNode[],
  at: number,
): DrawnNode | 'toggle' | undefined {
  const node = marks[at]?.node;
  if (!node) return undefined;
  const parent = marks.find((mark) => mark.node.children.includes(node));
  const responses: Record<string, DrawnNode | 'toggle' | undefined> = {
    ArrowDown: marks[at + 1],
    ArrowUp: marks[at - 1],
    ArrowRight: node.is === 'fork' ? marks[at + 1] : 'toggle',
    ArrowLeft: node.is === 'fork' && parent ? 'toggle' : parent,
    Home: marks[0],
    End: marks.at(-1),
    Enter: 'toggle',
    ' ': 'toggle',
  };
  return key in responses ? (responses[key] ?? marks[at]) : undefined;
}

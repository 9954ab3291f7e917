import type { ComponentChildren, JSX } from 'preact';

/**
 * The content of a live region that a screen reader announces at every turn, even if it has not
 * changed. Some screen readers need new nodes for that, and others a text that differs.
 */
export function Repeatable({
  turn,
  children,
}: {
  turn: number;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <span key={turn}>
      {children}
      {turn % 2 === 1 && '\u00A0'}
    </span>
  );
}

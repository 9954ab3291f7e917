import type { ComponentChildren, JSX } from 'preact';

interface Props {
  /** Without one the button is dimmed, yet keeps the keyboard's focus. */
  action: (() => void) | undefined | false;
  class?: string;
  children: ComponentChildren;
}

export function ActionButton({ action, class: look, children }: Props): JSX.Element {
  return (
    <button type="button" class={look} aria-disabled={!action} onClick={action || undefined}>
      {children}
    </button>
  );
}

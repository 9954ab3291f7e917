import type { ComponentChildren, JSX } from 'preact';
import { useShell } from './shell.js';

/** A mention of the paper, which leads to what it is and what of it holds. */
export function AboutLink({ children }: { children: ComponentChildren }): JSX.Element {
  const { show } = useShell();
  return (
    <button type="button" class="link" aria-haspopup="dialog" onClick={() => show('About')}>
      {children}
    </button>
  );
}

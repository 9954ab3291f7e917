import type { ComponentChildren, JSX, TargetedMouseEvent } from 'preact';
import { writeLink } from '../../links/link.js';
import { changeOf } from '../../state/examples.js';
import { DEFAULT_STATE, type State } from '../../state/state.js';
import { useStore } from '../../store/store.js';

interface Props {
  /** What differs from the default state. */
  to: Partial<State>;
  class?: string;
  children: ComponentChildren;
}

/** A link to a view. An embedded example stays as the lecturer set it, and opens the full app. */
export function StateLink({ to, class: look, children }: Props): JSX.Element {
  const store = useStore();
  const state = { ...DEFAULT_STATE, ...to };
  const inPlace = store.state.value.embed === '0';
  const open = (event: TargetedMouseEvent<HTMLElement>): void => {
    if (!inPlace || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    event.currentTarget.closest('dialog')?.close();
    store.visit({ ...changeOf({ state }), ...to });
  };
  return (
    <a
      class={look}
      href={store.home.value + writeLink(state, undefined)}
      target={inPlace ? undefined : '_blank'}
      rel="noreferrer"
      onClick={open}
    >
      {children}
    </a>
  );
}

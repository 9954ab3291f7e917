import type { ComponentChildren, JSX } from 'preact';
import { type Control, offers } from '../../state/state.js';
import { useStore } from '../../store/store.js';
import { Disclosure } from '../../ui/Disclosure.js';
import { ExamplePicker } from './ExamplePicker.js';

export interface Parts {
  controls: ComponentChildren;
  stage: ComponentChildren;
  details?: ComponentChildren;
}

/** The three parts of every view. */
export function Workbench({ controls, stage, details }: Parts): JSX.Element {
  const store = useStore();
  return (
    <div class="workbench">
      <div class="controls">
        <Offered control="examples">
          <ExamplePicker />
        </Offered>
        {controls}
      </div>
      <div class="stage">{stage}</div>
      {details && offers(store.state.value, 'details') && <div class="details">{details}</div>}
    </div>
  );
}

interface OfferedProps {
  control: Control;
  /** A control that holds a mistake is shown even where it is not offered. */
  faulty?: unknown;
  children: ComponentChildren;
}

/** A control that the compact look may leave out. */
export function Offered({ control, faulty, children }: OfferedProps): JSX.Element | null {
  const state = useStore().state.value;
  if (!faulty && !offers(state, control)) return null;
  if (control !== 'input' || state.embed === '0') return <>{children}</>;
  return (
    <Disclosure name="Change the input" opened={Boolean(faulty)}>
      {children}
    </Disclosure>
  );
}

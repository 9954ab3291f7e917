import type { ComponentChildren, JSX } from 'preact';
import { type Control, offers } from '../../state/state.js';
import { useStore } from '../../store/store.js';
import { Disclosure } from '../../ui/Disclosure.js';
import { ExamplePicker } from './ExamplePicker.js';
import { PresentButton } from './PresentButton.js';
import { OrderInput } from './reading/OrderInput.js';
import { useShell } from './shell.js';

export interface Parts {
  /** The control for D, which stays in sight with the headline. */
  ones: ComponentChildren;
  /** The choice of what is asked, above the examples. */
  kind?: ComponentChildren;
  /** The input and any other controls, below the examples. */
  controls: ComponentChildren;
  headline: ComponentChildren;
  /** Bars for work that takes long. */
  progress?: ComponentChildren;
  /** `Tabs`, or just one scene. */
  stage: ComponentChildren;
}

/** The parts of a view, which stand in the document in the order in which they are read. */
export function Workbench({ ones, kind, controls, headline, progress, stage }: Parts): JSX.Element {
  const { narrow, presenting } = useShell();
  const compact = useStore().state.value.embed === '1';
  const stacked = narrow && !compact;
  const pinned = stacked || presenting;
  const panel = (
    <div key="controls" class="controls">
      {!compact && <h2 class="unseen">Input and limits</h2>}
      {!pinned && ones}
      {kind}
      <OrderInput />
      <Offered control="examples">
        <ExamplePicker />
      </Offered>
      {controls}
    </div>
  );
  const result = (
    <div key="stage" class="stage">
      <h2 class="unseen">Result</h2>
      <div class="top">
        {headline}
        {pinned && ones}
        {(presenting || !(narrow || compact)) && <PresentButton />}
      </div>
      {progress}
      <div id="stage" class="shown" tabIndex={-1}>
        {stage}
      </div>
    </div>
  );
  return (
    <div class={`workbench ${stacked && !presenting ? 'stacked' : ''}`}>
      {stacked ? [result, panel] : [panel, result]}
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

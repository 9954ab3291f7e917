import type { JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { changeOf, EXAMPLES, exampleOf } from '../../state/examples.js';
import { type State, VIEW_NAMES } from '../../state/state.js';
import { useStore } from '../../store/store.js';

/** The states that arrow keys passed through. The next one takes their place in the history. */
const browsed = new WeakSet<State>();

const VIEWS = [...new Set(EXAMPLES.map(({ state }) => state.view))];

export function ExamplePicker(): JSX.Element {
  const store = useStore();
  const id = useId();
  const current = exampleOf(store.state.value);
  const byKey = useRef(false);
  const choose = (list: HTMLSelectElement): void => {
    const example = EXAMPLES.find(({ title }) => title === list.value);
    if (!example) return;
    const go = byKey.current && browsed.has(store.state.value) ? store.edit : store.visit;
    go(changeOf(example));
    if (byKey.current) browsed.add(store.state.value);
    // Another view brings a list of its own, which takes over the focus.
    const app = list.closest('.app');
    setTimeout(
      () => list.isConnected || app?.querySelector<HTMLElement>('.examples select')?.focus(),
    );
  };
  return (
    <div class="group examples">
      <div class="field">
        <label for={id}>Examples</label>
        <select
          id={id}
          value={current?.title ?? ''}
          onKeyDown={() => {
            byKey.current = true;
          }}
          onPointerDown={() => {
            byKey.current = false;
          }}
          onChange={(event) => choose(event.currentTarget)}
        >
          <option value="" disabled>
            Your own input
          </option>
          {VIEWS.map((view) => (
            <optgroup key={view} label={VIEW_NAMES[view]}>
              {EXAMPLES.filter(({ state }) => state.view === view).map(({ title }) => (
                <option key={title}>{title}</option>
              ))}
            </optgroup>
          ))}
        </select>
      </div>
      {current && <p class="note">{current.note}</p>}
    </div>
  );
}

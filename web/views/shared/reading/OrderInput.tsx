import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Order } from '../../../model/table.js';
import { offers, type State, usesSymbols } from '../../../state/state.js';
import { type Store, useStore } from '../../../store/store.js';

const ORDERS: Record<Order, string> = {
  given: 'As given',
  symbols: 'Dictionary order',
  weights: 'By weight, lightest first',
};

/** Whether the result depends on the order of the symbols. */
function keepsOrder({ view, kind, game }: State): boolean {
  return view === 'build' ? kind === 'alphabetic' : view === 'game' && game === 'comparison';
}

function isRefused({ build, strategy }: Store): boolean {
  return (build.failure ?? strategy.failure)?.code === 'too-large';
}

/**
 * Suggests dictionary order for a frequency list. The suggestion stands under the choice of order,
 * or inside the refusal if the table is too large to solve in the order given.
 */
export function OrderSuggestion({
  inRefusal = false,
}: {
  inRefusal?: boolean;
}): JSX.Element | null {
  const store = useStore();
  const state = store.state.value;
  const helps = keepsOrder(state) && offers(state, 'kind') && store.table.value?.sortedByWeight;
  if (!helps || inRefusal !== isRefused(store)) return null;
  const accept = (button: HTMLElement): void => {
    // The button is about to disappear, so the focus moves to the choice that it changes.
    button
      .closest('.app')
      ?.querySelector<HTMLElement>('.order select')
      ?.focus({ preventScroll: true });
    store.visit({ order: 'symbols' });
  };
  return (
    <>
      <p class={inRefusal ? '' : 'note'}>This table is sorted by weight, and not by its symbols.</p>
      <button type="button" onClick={(event) => accept(event.currentTarget)}>
        Use dictionary order
      </button>
    </>
  );
}

/** The choice of order. It is shown where the order matters, or where one has been chosen. */
export function OrderInput(): JSX.Element | null {
  const store = useStore();
  const state = store.state.value;
  const [focused, setFocused] = useState(false);
  const wanted = keepsOrder(state) || state.order !== 'given' || focused;
  if (!wanted || !usesSymbols(state) || !offers(state, 'kind')) return null;
  return (
    <div class="group order">
      <label class="field">
        Order of the symbols
        <select
          value={state.order}
          onFocus={() => setFocused(true)}
          onBlur={() => setFocused(false)}
          onChange={(event) => store.edit({ order: event.currentTarget.value as Order })}
        >
          {Object.entries(ORDERS).map(([order, name]) => (
            <option key={order} value={order}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <OrderSuggestion />
    </div>
  );
}

import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { useStore } from '../../store/store.js';
import { faulty, Mistake } from '../../ui/Mistake.js';
import { OrderSuggestion } from './reading/OrderInput.js';
import { Offered } from './Workbench.js';

interface Props {
  label: string;
  /** How far the slider goes before its last stop, which is no limit. The box takes any number. */
  stops: number;
  mistake: string | undefined;
}

/** The control for D. */
export function OnesInput({ label, stops, mistake }: Props): JSX.Element {
  const store = useStore();
  const id = useId();
  const { ones } = store.state.value;
  const last = Math.max(4, Math.floor(stops)) + 1;
  const unlimited = ones.trim() === '';
  return (
    <Offered control="ones" faulty={mistake}>
      <div class="ones">
        <label for={id}>
          {label}, <var>D</var>
        </label>
        <div class="row">
          <div class="slider">
            <input
              id={id}
              type="range"
              min={1}
              max={last}
              value={unlimited ? last : Math.min(Number(ones) || 1, last - 1)}
              aria-valuetext={unlimited ? 'No limit' : ones}
              onInput={({ currentTarget: { value } }) =>
                store.edit({ ones: Number(value) === last ? '' : value })
              }
            />
            <span aria-hidden="true">1</span>
            <span aria-hidden="true">No limit</span>
          </div>
          <input
            type="text"
            inputMode="numeric"
            aria-label="D"
            placeholder="∞"
            value={ones}
            onInput={(event) => store.edit({ ones: event.currentTarget.value })}
            {...faulty(`${id}-mistake`, mistake)}
          />
        </div>
        <Mistake id={`${id}-mistake`} message={mistake}>
          <OrderSuggestion inRefusal />
        </Mistake>
      </div>
    </Offered>
  );
}

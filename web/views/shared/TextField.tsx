import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { TextKey } from '../../state/state.js';
import { useStore } from '../../store/store.js';
import { faulty, Mistake } from '../../ui/Mistake.js';

interface Props {
  name: TextKey;
  label: string;
  mistake?: string | undefined;
  placeholder?: string;
  /** Makes it a box of so many lines. Without, it is a line for a number. */
  rows?: number;
  /** Shown in place of the setting. */
  value?: string;
  onInput?(text: string): void;
}

/** A labelled field for one setting, with its mistake. */
export function TextField({
  name,
  label,
  mistake,
  placeholder,
  rows,
  value,
  onInput,
}: Props): JSX.Element {
  const store = useStore();
  const id = useId();
  const shared = {
    id: `${id}-field`,
    placeholder,
    value: value ?? store.state.value[name],
    onInput: ({ currentTarget }: { currentTarget: { value: string } }): void =>
      onInput ? onInput(currentTarget.value) : store.edit({ [name]: currentTarget.value }),
    ...faulty(id, mistake),
  };
  return (
    <div class="field">
      <label for={shared.id}>{label}</label>
      {rows ? (
        <textarea class="mono" rows={rows} spellcheck={false} autocapitalize="off" {...shared} />
      ) : (
        <input type="text" inputMode="numeric" {...shared} />
      )}
      <Mistake id={id} message={mistake} />
    </div>
  );
}

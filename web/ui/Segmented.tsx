import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';

interface Props<T extends string> {
  label: string;
  /** The name of each choice. */
  options: Record<T, ComponentChildren>;
  value: T | undefined;
  onChange(value: NoInfer<T>): void;
}

/** A choice of one among a few. */
export function Segmented<T extends string>({
  label,
  options,
  value,
  onChange,
}: Props<T>): JSX.Element {
  const name = useId();
  return (
    <div class="segmented" role="radiogroup" aria-label={label}>
      {(Object.keys(options) as T[]).map((option) => (
        <label key={option}>
          <input
            type="radio"
            name={name}
            value={option}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          {options[option]}
        </label>
      ))}
    </div>
  );
}

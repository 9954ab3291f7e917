import type { JSX } from 'preact';
import type { Setting } from '../../../input/reading/settings.js';
import { allEncodings, nameOfEncoding } from '../../../input/text/encodings.js';
import { useReading } from './useReading.js';

interface Props {
  name: Setting;
  label: string;
  options: Record<string, string>;
  /** The value that the reader uses when the user has chosen none. */
  found?: string | number | undefined;
}

export const encodingOptions = (): Record<string, string> =>
  Object.fromEntries(allEncodings().map((label) => [label, nameOfEncoding(label)]));

/** A list that changes one setting of the reading. */
export function Choice({ name, label, options, found }: Props): JSX.Element {
  const { get, set } = useReading();
  const value = get(name);
  const taken = !value && options[found ?? ''];
  return (
    <label class="field">
      {label}
      <select value={value} onChange={(event) => set(name, event.currentTarget.value)}>
        <option value="">{taken ? `Auto: ${taken}` : 'Auto'}</option>
        {Object.entries(value ? { ...options, [value]: options[value] ?? value } : options).map(
          ([key, text]) => (
            <option key={key} value={key}>
              {text}
            </option>
          ),
        )}
      </select>
    </label>
  );
}

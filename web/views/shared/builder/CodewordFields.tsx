import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { countOnes } from '../../../model/figure.js';
import { visibleName } from '../../../model/visibleName.js';
import { splitList } from '../../../tasks/typedLists.js';
import { faulty } from '../../../ui/Mistake.js';
import { SymbolName } from '../SymbolName.js';

interface Props {
  symbols: readonly string[];
  words: string[];
  notes: string[] | undefined;
  faults: (string | undefined)[];
  /** `at` is the field that was typed in. */
  onChange(words: string[], at: number): void;
}

export function CodewordFields({ symbols, words, notes, faults, onChange }: Props): JSX.Element {
  const id = useId();
  // A pasted list spreads over the fields that follow. A typed comma or space must not, and an
  // underscore would be read as the mark of a half-built tree.
  const change = (at: number, field: HTMLInputElement, pasted: boolean): void => {
    const items = splitList(field.value.replaceAll('_', '')).filter(Boolean);
    const entered = pasted && items.length > 0 ? items : [items.join('')];
    const next = [...words];
    next.splice(at, entered.length, ...entered);
    if (field.value !== next[at]) field.value = next[at] ?? '';
    onChange(next, at);
  };
  return (
    <div class="codeword-fields">
      {symbols.map((symbol, i) => (
        <label key={symbol} title={faults[i] ?? symbol}>
          <span class="named">
            <SymbolName symbol={symbol} /> {notes && <span class="muted">{notes[i]}</span>}
          </span>
          <input
            type="text"
            class="mono"
            inputMode="numeric"
            aria-label={`Codeword for ${visibleName(symbol).text}`}
            aria-description={notes?.[i]}
            value={words[i]}
            onInput={(event) =>
              change(i, event.currentTarget, event.inputType === 'insertFromPaste')
            }
            {...faulty(id + i, faults[i])}
          />
          <span class={faults[i] ? 'fails' : 'muted'}>
            {faults[i] && '✗ '}
            {words[i] && `ones: ${countOnes(words[i])}`}
          </span>
          <span id={id + i} hidden>
            {faults[i]}
          </span>
        </label>
      ))}
    </div>
  );
}

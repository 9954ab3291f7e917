import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { count, formatNumber } from '../../model/format.js';
import { useJob } from '../../store/job.js';
import { useStore } from '../../store/store.js';
import { Result } from '../shared/Result.js';
import type { Built } from '../shared/summary.js';
import { TextField } from '../shared/TextField.js';

const CODES = { own: 'This code', huffman: 'Huffman’s code' } as const;

export function Encode({ built }: { built: Built }): JSX.Element {
  const { state, edit } = useStore();
  const { message, bits } = state.value;
  // A sample stands in until something is typed, but must not refill a box that was cleared.
  const [cleared, setCleared] = useState(false);
  const typed = bits ? { bits } : message || cleared ? { message } : {};
  const job = useJob('translate', {
    table: built.input.table,
    words: built.output.codewords,
    ...typed,
  });
  const last = job.last.value?.output;
  const shown = job.failure ? undefined : last;
  const field = (name: 'message' | 'bits', label: string): JSX.Element => (
    <TextField
      name={name}
      label={label}
      rows={4}
      value={typed[name] ?? shown?.[name] ?? ''}
      mistake={name in typed ? job.failure?.message : undefined}
      onInput={(text) => {
        setCleared(true);
        edit({ message: '', bits: '', [name]: text });
      }}
    />
  );
  return (
    <div class="stack">
      <div class="sides">
        {field('message', 'Message')}
        {field('bits', 'Bits')}
      </div>
      <p class="note">
        Type in either box. In on-off signalling a 1 is a pulse and a 0 is silence, so the bits
        measure time and the ones energy.
        {built.input.table.use === 'words' && ' Only words are coded, not punctuation.'}
      </p>
      {last && (
        <Result jobs={[job]}>
          <table class="narrow" aria-live="polite">
            <thead>
              <tr>
                <th scope="col" class="col-symbol">
                  {count(last.symbols, 'symbol')}
                </th>
                <th scope="col">Bits</th>
                <th scope="col">Ones</th>
              </tr>
            </thead>
            <tbody>
              {(['own', 'huffman'] as const).map((code) => (
                <tr key={code}>
                  <th scope="row" class="col-symbol">
                    {CODES[code]}
                  </th>
                  <td>{formatNumber(last.counts[code].bits)}</td>
                  <td>{formatNumber(last.counts[code].ones)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Result>
      )}
    </div>
  );
}

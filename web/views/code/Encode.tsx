import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { itemAt } from '../../../wasm/packed.js';
import { count, formatNumber } from '../../model/format.js';
import { type Done, useJob } from '../../store/job.js';
import { type Built, figureOf } from '../../store/results.js';
import { useStore } from '../../store/store.js';
import { Segmented } from '../../ui/Segmented.js';
import { Bits } from '../shared/Bits.js';
import { Result } from '../shared/Result.js';
import { SymbolName } from '../shared/SymbolName.js';
import { TextField } from '../shared/TextField.js';
import { TreeView } from '../shared/tree/TreeView.js';

const CODES = { own: 'This code', huffman: 'Huffman’s code' } as const;

function Totals({ output }: Pick<Done<'translate'>, 'output'>): JSX.Element {
  return (
    <table aria-live="polite">
      <thead>
        <tr>
          <th scope="col" class="col-symbol">
            {count(output.symbols, 'symbol')}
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
            <td>{formatNumber(output.counts[code].bits)}</td>
            <td>{formatNumber(output.counts[code].ones)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The message's first symbols over the tree, with the paths of them all lit, or the one chosen. */
function Paths({ built, first }: { built: Built; first: number[] }): JSX.Element {
  const [choice, setChoice] = useState<{ of: number[]; at: string }>();
  const chosen = choice?.of === first ? choice.at : undefined;
  const words = first.map((symbol) => itemAt(built.output.codewords, symbol));
  const options = first.map((symbol, at) => [
    at,
    <>
      <SymbolName symbol={itemAt(built.input.table.symbols, symbol)} />{' '}
      <Bits word={words[at] ?? ''} />
    </>,
  ]);
  return (
    <>
      <div class="chips">
        {first.length > 0 && (
          <Segmented<string>
            label="Follow a symbol"
            options={Object.fromEntries(options)}
            value={chosen}
            onChange={(at) => setChoice({ of: first, at })}
          />
        )}
      </div>
      <TreeView
        label="The code’s tree"
        figure={figureOf(built)}
        trail={chosen && words[Number(chosen)]}
        used={chosen ? [words[Number(chosen)] ?? ''] : words}
      />
    </>
  );
}

export function Encode({ built }: { built: Built }): JSX.Element {
  const { state, edit } = useStore();
  const { message, bits } = state.value;
  const { table } = built.input;
  // A sample stands in until something is typed, but must not refill a box that was cleared.
  const [cleared, setCleared] = useState(false);
  const typed = bits ? { bits } : message || cleared ? { message } : {};
  const job = useJob('translate', { table, words: built.output.codewords, ...typed });
  const last = job.failure ? undefined : job.last.value;
  const field = (name: 'message' | 'bits', label: string): JSX.Element => (
    <TextField
      name={name}
      label={label}
      rows={2}
      value={typed[name] ?? last?.output[name] ?? ''}
      mistake={name in typed ? job.failure?.message : undefined}
      onInput={(text) => {
        setCleared(true);
        edit({ message: '', bits: '', [name]: text });
      }}
    />
  );
  return (
    <div class="scene">
      <div class="sides encode">
        {field('message', 'Message')}
        {field('bits', 'Bits')}
        {last && (
          <Result jobs={[job]}>
            <Totals output={last.output} />
          </Result>
        )}
      </div>
      {table.use === 'words' && (
        <p class="note">Only the words are encoded. Spaces and punctuation are left out.</p>
      )}
      <Paths built={built} first={last?.input.table === table ? last.output.first : []} />
    </div>
  );
}

import type { ComponentChildren, JSX } from 'preact';
import { unpack } from '../../../../wasm/packed.js';
import { formatTable } from '../../../input/formatTable.js';
import { count } from '../../../model/format.js';
import type { PackedTable, Reading, WrittenCode } from '../../../model/table.js';
import { asFile, MAX_TYPED, type State } from '../../../state/state.js';
import { useStore } from '../../../store/store.js';
import { Mistake } from '../../../ui/Mistake.js';
import { useReading } from './useReading.js';

/** Only this many are shown as buttons. The others can be chosen in the preview. */
const [MOST_ANSWERS, MOST_ALTERNATIVES] = [6, 3];

/** The code is judged by the weights that were read last, if they belong to the same symbols. */
function asOwnCode(
  { symbols, codewords }: WrittenCode,
  last: PackedTable | undefined,
): [Partial<State>, string] {
  const words = new Map(codewords.map((word, i) => [symbols?.[i] ?? `s${i + 1}`, word]));
  const known = last?.weights.length === codewords.length ? unpack(last.symbols) : [];
  const fits = last && known.length > 0 && (!symbols || known.every((symbol) => words.has(symbol)));
  const table = fits
    ? formatTable(known, [...last.weights])
    : formatTable(
        symbols,
        codewords.map(() => 1),
      );
  const code = (fits && symbols ? known.map((symbol) => words.get(symbol)) : codewords).join();
  const input: Partial<State> =
    table.length > MAX_TYPED
      ? asFile(table, 'The code’s symbols', 'table')
      : { input: 'table', table };
  return [
    { ...input, view: 'build', tab: 'yours', reading: '', fileReading: '', order: 'given', code },
    `Open under “Your code”, with ${fits ? 'the previous' : 'equal'} weights`,
  ];
}

interface Props {
  id?: string;
  /** Is called when the user opens the table under “Your code”. */
  onLeave?(): void;
  children?: ComponentChildren;
}

/** Says how the input was read, or why it could not be, and offers the other readings. */
export function Outcome({ id, onLeave, children }: Props): JSX.Element {
  const store = useStore();
  const { reading, choose } = useReading();
  const { failure, last } = store.read;
  const table = last.value?.output;
  const offer = (offered: Reading): JSX.Element => (
    <button key={offered.reading} type="button" onClick={() => choose(offered.reading)}>
      {offered.label}
    </button>
  );
  const [ownCode, ownLabel] = failure?.written ? asOwnCode(failure.written, table) : [];
  const others = failure ? [] : (table?.alternatives ?? []).slice(0, MOST_ALTERNATIVES);
  return (
    <>
      <Mistake {...(id && { id })} message={failure?.message}>
        {ownCode && (
          <button
            type="button"
            onClick={() => {
              store.visit(ownCode);
              onLeave?.();
            }}
          >
            {ownLabel}
          </button>
        )}
        {failure?.readings?.slice(0, MOST_ANSWERS).map((answer) => offer(answer))}
      </Mistake>
      <div class="note outcome">
        <p class="row">
          {children}
          {reading && (
            <button type="button" class="link" onClick={() => choose('')}>
              Reset to automatic
            </button>
          )}
        </p>
        {table && !failure && (
          <p>
            {count(table.weights.length, 'symbol')}. {table.notes.join(' ')}
          </p>
        )}
        {others.length > 0 && <p class="row">Or read {others.map((other) => offer(other))}</p>}
      </div>
    </>
  );
}

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { itemAt } from '../../../wasm/packed.js';
import { countOnes } from '../../model/figure.js';
import { formatNumber, formatProbability } from '../../model/format.js';
import { useJob } from '../../store/job.js';
import type { Built } from '../../store/results.js';
import { useStore } from '../../store/store.js';
import type { Column, RowsRequest } from '../../tasks/sortRows.js';
import { Bits } from '../shared/Bits.js';
import { SymbolName } from '../shared/SymbolName.js';

const PAGE = 40;
/** A table with up to this many rows needs no sorting. */
const SHORT = 12;
/** With a longer codeword than this, the table needs more room. */
const LONG_WORD = 10;
/** A longer name may be cut off, and shows whole under the pointer. */
const LONG_NAME = 8;
const COLUMNS: Record<Column, string> = {
  symbol: 'Symbol',
  weight: 'Weight',
  probability: 'Probability',
  codeword: 'Codeword',
  length: 'Length',
  ones: 'Ones',
};

type View = Pick<RowsRequest, 'column' | 'descending' | 'find'>;

function Row({
  symbol,
  of: { table, words },
  first,
}: {
  symbol: number;
  of: RowsRequest;
  first: boolean;
}): JSX.Element {
  const { pointed } = useStore();
  const word = itemAt(words, symbol);
  const name = itemAt(table.symbols, symbol);
  const weight = table.weights[symbol] ?? 0;
  const point = (path?: string) => (): void => {
    pointed.value = path;
  };
  return (
    <tr
      class={pointed.value === word ? 'lit' : ''}
      tabIndex={first ? 0 : -1}
      onPointerEnter={point(word)}
      onPointerLeave={point()}
      onFocus={point(word)}
      onBlur={point()}
      onKeyDown={(event) => {
        const row = event.currentTarget;
        const next = { ArrowDown: row.nextElementSibling, ArrowUp: row.previousElementSibling }[
          event.key
        ];
        if (!(next instanceof HTMLElement)) return;
        event.preventDefault();
        next.focus();
      }}
    >
      <th scope="row" class="col-symbol" title={name.length > LONG_NAME ? name : undefined}>
        <SymbolName symbol={name} />
      </th>
      <td>{formatNumber(weight)}</td>
      <td class="col-probability">{formatProbability(weight / table.total)}</td>
      <td class="col-codeword">
        <Bits word={word} />
      </td>
      <td>{word.length}</td>
      <td>{countOnes(word)}</td>
    </tr>
  );
}

export function Codewords({ built }: { built: Built }): JSX.Element {
  const [view, setView] = useState<View>({ column: undefined, descending: false, find: '' });
  const [wantedPage, setPage] = useState(0);
  const { table } = built.input;
  const long = table.weights.length > PAGE;
  const sortable = table.weights.length > SHORT;
  const request = {
    table,
    words: built.output.codewords,
    descending: view.descending,
    column: sortable ? view.column : undefined,
    find: long ? view.find : '',
  };
  const arranged = request.column !== undefined || request.find !== '';
  const sorted = useJob('rows', arranged ? request : undefined).last.value;
  const listed = arranged ? sorted : undefined;

  const total = listed?.output.length ?? table.weights.length;
  const pages = Math.max(1, Math.ceil(total / PAGE));
  const page = Math.min(wantedPage, pages - 1);
  const start = page * PAGE;
  const symbols = Array.from(
    { length: Math.min(PAGE, total - start) },
    (_, i) => listed?.output[start + i] ?? start + i,
  );

  const change = (next: Partial<View>): void => {
    setView({ ...view, ...next });
    setPage(0);
  };
  // A third click goes back to the order of the input.
  const sortBy = (column: Column): void => {
    const again = view.column === column;
    change({
      column: again && view.descending ? undefined : column,
      descending: again && !view.descending,
    });
  };
  const turn = (label: string, sign: string, to: number): JSX.Element => (
    <button
      type="button"
      aria-label={label}
      aria-disabled={to === page}
      onClick={() => setPage(to)}
    >
      {sign}
    </button>
  );

  const longWords = symbols.some(
    (i) => itemAt((listed?.input ?? request).words, i).length > LONG_WORD,
  );
  const longNames = symbols.some((i) => itemAt(table.symbols, i).length > 6);
  const wide = long || table.total >= 1e6 || longWords || longNames;

  return (
    <div class={`scene listing ${wide ? 'wide' : ''}`}>
      {long && (
        <div class="row pager">
          <input
            type="search"
            aria-label="Find a symbol"
            placeholder="Find a symbol"
            value={view.find}
            onInput={(event) => change({ find: event.currentTarget.value })}
          />
          <span class="note">
            {total === 0
              ? 'No symbol matches'
              : `${formatNumber(start + 1)}–${formatNumber(start + symbols.length)} of ${formatNumber(total)}`}
          </span>
          <span class="row">
            {turn('First page', '«', 0)}
            {turn('Previous page', '‹', Math.max(page - 1, 0))}
            {turn('Next page', '›', Math.min(page + 1, pages - 1))}
            {turn('Last page', '»', pages - 1)}
          </span>
        </div>
      )}
      <div class="scroll">
        <table class={`codewords ${longWords || !sortable ? 'plain' : ''}`} aria-label="Codewords">
          <thead>
            <tr>
              {(Object.keys(COLUMNS) as Column[]).map((column) => (
                <th
                  key={column}
                  scope="col"
                  class={`col-${column}`}
                  aria-sort={
                    request.column !== column
                      ? undefined
                      : view.descending
                        ? 'descending'
                        : 'ascending'
                  }
                >
                  {sortable ? (
                    <button type="button" onClick={() => sortBy(column)}>
                      {COLUMNS[column]}
                    </button>
                  ) : (
                    COLUMNS[column]
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {symbols.map((symbol, i) => (
              <Row key={symbol} symbol={symbol} of={listed?.input ?? request} first={i === 0} />
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

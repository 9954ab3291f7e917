import { Fragment, type JSX } from 'preact';
import { SEPARATORS } from '../../../input/cells/separators.js';
import type { Preview } from '../../../input/preview.js';
import { count } from '../../../model/format.js';
import { sourceOf } from '../../../state/request.js';
import { useJob } from '../../../store/job.js';
import { useStore } from '../../../store/store.js';
import { Scroll } from '../../../ui/Scroll.js';
import { SymbolName } from '../SymbolName.js';
import { Choice, encodingOptions } from './Choice.js';
import { Outcome } from './Outcome.js';
import { useReading } from './useReading.js';

const MARKS = { point: 'point (0.5)', comma: 'comma (0,5)' };
const LAYOUTS = { down: 'a row', across: 'a column', pairs: 'a cell' };
const HIDDEN_ROWS = { kept: 'read them', skipped: 'leave them out' };
const BLANKS = { kept: 'keep them', trimmed: 'remove them' };
const SEPARATOR_NAMES: Record<string, string> = {
  bar: 'vertical bar',
  equals: 'equals sign',
  'space-outside-numbers': 'space, except in 1 234',
};

const numbered = (names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name, i) => [i + 1, name]));

function LineField({
  name,
  label,
  found,
}: {
  name: 'from' | 'to';
  label: string;
  found: Preview['found'];
}): JSX.Element {
  const { get, set } = useReading();
  return (
    <label class="field">
      {label}
      <input
        type="text"
        inputMode="numeric"
        placeholder={`Auto${found[name] ? `: ${found[name]}` : ''}`}
        value={get(name)}
        onInput={({ currentTarget }) => {
          currentTarget.value = currentTarget.value.replace(/\D/g, '');
          set(name, currentTarget.value);
        }}
      />
    </label>
  );
}

function PreviewTable({
  preview: { rows, found },
  columns,
}: {
  preview: Preview;
  columns: number[];
}): JSX.Element {
  const roleOf = (column: number): string =>
    column === found.weights ? 'weights' : column === found.symbols ? 'symbols' : '';
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">Line</th>
          {columns.map((column) => (
            <th key={column} scope="col" class={roleOf(column) && 'taken'}>
              {column}
              {roleOf(column) && `: ${roleOf(column)}`}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ line, cells, skipped, more }, i) => (
          <Fragment key={i}>
            <tr>
              <th scope="row">
                {line} {skipped && <i>skipped</i>}
              </th>
              {(skipped && !cells.slice(1).some(Boolean) ? [1] : columns).map((column, _, own) => (
                <td
                  key={column}
                  colSpan={columns.length / own.length}
                  class={!skipped && roleOf(column) ? 'taken' : ''}
                >
                  {cells[column - 1] && <SymbolName symbol={cells[column - 1] ?? ''} />}
                </td>
              ))}
            </tr>
            {more > 0 && (
              <tr>
                <th scope="row">⋮</th>
                <td colSpan={columns.length}>{count(more, 'more row')}</td>
              </tr>
            )}
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}

/** Shows the cells of the table, and lets the user change each choice that the reader made. */
export function Importer({ close }: { close(): void }): JSX.Element {
  const job = useJob('preview', sourceOf(useStore().state.value));
  const preview = job.last.value?.output ?? { found: {}, sheets: [], rows: [] };
  const { found, sheets, rows } = preview;
  const { get } = useReading();
  const width = Math.max(1, ...rows.map(({ cells }) => cells.length));
  const columns = Array.from({ length: width }, (_, i) => i + 1);
  const named = numbered(
    columns.map((column) => {
      const top = rows.find(({ cells }) => cells.filter(Boolean).length > 1)?.cells[column - 1];
      return top ? `${column} (${top.slice(0, 20)})` : `${column}`;
    }),
  );
  const separators = Object.fromEntries(
    Object.keys(SEPARATORS).map((name) => [
      name,
      SEPARATOR_NAMES[name] ?? name.replaceAll('-', ' '),
    ]),
  );
  return (
    <div class="importer" aria-busy={job.status.value.is === 'running'}>
      <Scroll label="Preview">
        <PreviewTable preview={preview} columns={columns} />
      </Scroll>
      <div class="pair">
        <Choice
          name="symbols"
          label="Column of symbols"
          options={{ 0: 'none', ...named }}
          found={found.symbols}
        />
        <Choice name="weights" label="Column of weights" options={named} found={found.weights} />
        <LineField name="from" label="First line" found={found} />
        <LineField name="to" label="Last line" found={found} />
        {sheets.length > 0 ? (
          <Choice name="sheet" label="Sheet" options={numbered(sheets)} found={found.sheet} />
        ) : (
          <Choice name="separator" label="Separator" options={separators} found={found.separator} />
        )}
        <Choice name="mark" label="Decimal mark" options={MARKS} found={found.mark} />
        <Choice name="layout" label="Each symbol has" options={LAYOUTS} found={found.layout} />
        {found.hidden && (
          <Choice name="hidden" label="Hidden rows" options={HIDDEN_ROWS} found={found.hidden} />
        )}
        {found.blanks && (
          <Choice
            name="blanks"
            label="Blanks around symbols"
            options={BLANKS}
            found={found.blanks}
          />
        )}
        {(found.encoding || get('encoding')) && (
          <Choice
            name="encoding"
            label="Encoding"
            options={encodingOptions()}
            found={found.encoding}
          />
        )}
      </div>
      <div class="group" role="status">
        {found.layout === 'across' && (
          <p class="note">
            Your table has one column for each symbol. The preview shows those columns as rows.
          </p>
        )}
        <Outcome onLeave={close} />
      </div>
    </div>
  );
}

import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Scroll } from '../../../ui/Scroll.js';
import { SymbolName } from '../../shared/SymbolName.js';

export interface GridCell {
  content: ComponentChildren;
  /** The cell that is being filled, one that it reads, or one that its best split reads. */
  mark?: 'now' | 'tried' | 'best' | undefined;
}

interface Props {
  caption: string;
  symbols: string[];
  /** For i ≤ j, counted from 0. */
  cell(i: number, j: number): GridCell;
  /** A column of another table, shown beside this one. It has no cell where it gives none. */
  beside?: { heading: string; cell(i: number): GridCell | undefined } | undefined;
}

const ROOMY_UP_TO = 10;

function Entry({ cell }: { cell: GridCell | undefined }): JSX.Element {
  return <td class={cell ? cell.mark : 'void'}>{cell?.content}</td>;
}

/** A table of C(i, j, w) for one w. */
export function CostGrid({ caption, symbols, cell, beside }: Props): JSX.Element {
  const ref = useRef<HTMLTableElement>(null);
  useLayoutEffect(() => {
    // Unlike scrollIntoView, this leaves the page where it is.
    const now = ref.current?.querySelector<HTMLElement>('.now');
    const frame = ref.current?.parentElement;
    if (!now || !frame) return;
    // The frame scrolls only as far as the cell needs, so that the rows' headings stay if they can.
    frame.scrollLeft = now.offsetLeft + 2 * now.offsetWidth - frame.clientWidth;
  });
  return (
    <Scroll label={caption}>
      <table
        ref={ref}
        class={`grid ${symbols.length > ROOMY_UP_TO ? 'dense' : ''}`}
        style={{ '--rows': symbols.length }}
      >
        <caption>{caption}</caption>
        <tbody>
          <tr>
            <th scope="col">i \ j</th>
            {symbols.map((symbol, j) => (
              <th key={symbol} scope="col">
                {j + 1}
              </th>
            ))}
            {beside && (
              <>
                <td class="void gap" rowSpan={symbols.length + 1} />
                <th scope="col">{beside.heading}</th>
              </>
            )}
          </tr>
          {symbols.map((symbol, i) => (
            <tr key={symbol}>
              <th scope="row">
                {i + 1} <SymbolName symbol={symbol} />
              </th>
              {symbols.map((column, j) => (
                <Entry key={column} cell={j < i ? undefined : cell(i, j)} />
              ))}
              {beside && <Entry cell={beside.cell(i)} />}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

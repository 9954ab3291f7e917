import type { JSX } from 'preact';
import type { TeachingTable } from '../../state/teachingTables.js';

interface Props {
  table: TeachingTable;
  /** A cut is known by the first symbol to its right. */
  chosen: number | undefined;
  /** What is written on a cut that has been tried. */
  resultOf(cut: number): string | undefined;
  onChoose(cut: number): void;
}

/** A row of symbols, with a button in each gap. */
export function Cuts({
  table: { symbols, weights },
  chosen,
  resultOf,
  onChoose,
}: Props): JSX.Element {
  return (
    <div class="cuts" style={{ '--symbols': symbols.length }}>
      <div class="cut-symbols">
        {symbols.map((symbol, i) => (
          <span key={symbol} class={chosen !== undefined && i >= chosen ? 'after' : ''}>
            {symbol} <small>×{weights[i]}</small>
          </span>
        ))}
      </div>
      <div class="cut-buttons">
        {symbols.slice(1).map((symbol, i) => (
          <button
            key={symbol}
            type="button"
            aria-pressed={chosen === i + 1}
            onClick={() => onChoose(i + 1)}
          >
            <span class="unseen">Cut before {symbol}: </span>
            {resultOf(i + 1) ?? '?'}
          </button>
        ))}
      </div>
    </div>
  );
}

import type { JSX } from 'preact';
import type { Cell, Layer, TableSteps as Trace } from '../../../../wasm/details.js';
import { unpack } from '../../../../wasm/packed.js';
import { count, formatNumber, formatShort } from '../../../model/format.js';
import { useJob } from '../../../store/job.js';
import { Scroll } from '../../../ui/Scroll.js';
import { Stepper } from '../../../ui/Stepper.js';
import { SymbolName } from '../../shared/SymbolName.js';
import type { Built } from '../../shared/summary.js';

/** The third argument of C: the paper's w, or whatever is left of the limits. */
function layerName({ maxOnes, maxLength, budget }: Layer): string {
  if (Math.min(maxLength, budget) === Infinity) return maxOnes === Infinity ? '∞' : String(maxOnes);
  const parts = [
    maxOnes < Infinity && count(maxOnes, 'one'),
    maxLength < Infinity && count(maxLength, 'bit'),
    budget < Infinity && `budget ${budget}`,
  ];
  return parts.filter(Boolean).join(' + ');
}

function describeCell({ layers, cells }: Trace, step: number): string {
  const { layer, i, j, first, last, split, cost, weight, left, right } = cells[step] as Cell;
  const { zero, one } = layers[layer] as Layer;
  const C = (from: number, to: number, at: number): string =>
    `C(${from + 1}, ${to + 1}, ${layerName(layers[at] as Layer)})`;
  const tried =
    first === last
      ? `Only the split k = ${first + 1} needs trying`
      : `Of the splits k = ${first + 1} to ${last + 1}, k = ${split + 1} is best`;
  const sum = [weight, left, right].map(formatNumber).join(' + ');
  const end = step === cells.length - 1 ? ' That is the cost of the whole code.' : '';
  return `${tried}: ${C(i, j, layer)} = weight + ${C(i, split - 1, zero)} + ${C(split, j, one)} = ${sum} = ${formatNumber(cost)}.${end}`;
}

function Grid({
  trace,
  step,
  layer,
  symbols,
}: {
  trace: Trace;
  step: number;
  layer: number;
  symbols: string[];
}): JSX.Element {
  const now = trace.cells[step] as Cell;
  const { zero, one } = trace.layers[now.layer] as Layer;
  const filled = trace.cells.slice(0, step + 1).filter((cell) => cell.layer === layer);
  const name = `C(i, j, ${layerName(trace.layers[layer] as Layer)})`;
  const role = (i: number, j: number): string => {
    if (layer === now.layer && i === now.i && j === now.j) return 'now';
    // The split for which this cell is the left or the right subtree.
    const k = layer === zero && i === now.i ? j + 1 : layer === one && j === now.j ? i : -1;
    if (k === now.split) return 'best';
    return k >= now.first && k <= now.last ? 'tried' : '';
  };
  return (
    <Scroll label={name}>
      <table class="grid">
        <caption>{name}</caption>
        <tbody>
          <tr>
            <th scope="col">i \ j</th>
            {symbols.map((symbol, j) => (
              <th key={symbol} scope="col">
                {j + 1}
              </th>
            ))}
          </tr>
          {symbols.map((symbol, i) => (
            <tr key={symbol}>
              <th scope="row">
                {i + 1} <SymbolName symbol={symbol} />
              </th>
              {symbols.map((column, j) => {
                const cost =
                  i === j ? 0 : filled.find((cell) => cell.i === i && cell.j === j)?.cost;
                return (
                  <td key={column} class={j < i ? 'void' : role(i, j)}>
                    {cost !== undefined &&
                      (cost < 1e6 ? Number(cost.toPrecision(6)) : formatShort(cost))}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

function Tables({
  trace,
  step,
  symbols,
}: {
  trace: Trace;
  step: number;
  symbols: string[];
}): JSX.Element {
  const { layer } = trace.cells[step] as Cell;
  const { zero, one } = trace.layers[layer] as Layer;
  const shown = [...new Set([layer, zero, one])].filter(
    (at) => (trace.layers[at] as Layer).zero >= 0,
  );
  const done = trace.cells.slice(0, step + 1);
  const tried = done.reduce((sum, { first, last }) => sum + last - first + 1, 0);
  const all = done.reduce((sum, { i, j }) => sum + j - i, 0);
  return (
    <>
      <div class="grids">
        {shown.map((at) => (
          <Grid key={at} trace={trace} step={step} layer={at} symbols={symbols} />
        ))}
      </div>
      <p class="note">
        C(i, j, w) is the least cost of symbols i to j with w ones, or whatever is left of the
        limits; ∞ stands for more than any tree could use. A split k sends i to k−1 left. The shaded
        cells are the window of splits that is tried, and the outlined ones the best. So far:{' '}
        {count(tried, 'comparison')}
        {all > tried &&
          ` instead of ${formatNumber(all)}, which saves ${formatNumber(all - tried)}`}
        .
      </p>
    </>
  );
}

export function TableSteps({ built }: { built: Built }): JSX.Element {
  const job = useJob('tableSteps', built.input);
  if (!job.current) return <p aria-busy={!job.failure}>{job.failure?.message}</p>;
  const trace = job.current.output;
  const symbols = unpack(job.current.input.table.symbols);
  return (
    <Stepper count={trace.cells.length} of={trace}>
      {(step) => [
        describeCell(trace, step),
        <Tables key="tables" trace={trace} step={step} symbols={symbols} />,
      ]}
    </Stepper>
  );
}

import type { JSX } from 'preact';
import { itemAt } from '../../../wasm/packed.js';
import { countOnes } from '../../model/figure.js';
import { count, formatOnes } from '../../model/format.js';
import type { CheckedLengths } from '../../tasks/lengths.js';
import { Bits } from '../shared/Bits.js';
import { TreeView } from '../shared/tree/TreeView.js';

/** A deeper forbidden node is neither spelled out nor unfolded. */
const SPELLED_UP_TO = 64;

/** The code, or as much of it as fits and what stops the rest. */
export function Placed({ report }: { report: CheckedLengths }): JSX.Element {
  const { shortfall, forbidden, figure, symbols } = report;
  if (!shortfall) return <TreeView label="The code’s tree" figure={figure} />;
  const spelled = forbidden.length <= SPELLED_UP_TO ? forbidden : '';
  return (
    <div class="scene placed">
      <p class="verdict">
        Level {shortfall.length} has {count(shortfall.free, 'free node')} for{' '}
        {count(shortfall.count, 'codeword')}.{' '}
        {forbidden ? (
          <>
            {itemAt(symbols, figure.marked?.[0] ?? 0)} would need the dashed node{spelled && ' '}
            <Bits word={spelled} />, which is forbidden: it has {formatOnes(countOnes(forbidden))}.
          </>
        ) : (
          'Those that fit fill the tree, so no limit on the ones is to blame.'
        )}
      </p>
      <TreeView label="The codewords that fit" figure={figure} trail={spelled} />
    </div>
  );
}

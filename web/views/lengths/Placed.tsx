import type { JSX } from 'preact';
import type { CheckedLengths } from '../../tasks/lengths.js';
import { TreeView } from '../shared/tree/TreeView.js';
import { describeKraft, describePlacing, SPELLED_UP_TO } from './wording.js';

/** The two checks that decide whether a code exists, and the codewords that fit. */
export function Placed({ report }: { report: CheckedLengths }): JSX.Element {
  const { shortfall, forbidden, figure } = report;
  return (
    <div class="scene beside placed">
      <div class="stack aside kraft">
        <p>
          <b>1. Kraft’s inequality.</b> The sum of 1/2<sup>length</sup> must be at most 1.{' '}
          {describeKraft(report)}
        </p>
        <p>
          <b>2. The limit on ones.</b> From the shortest codeword to the longest, give each the free
          node with the most ones that the limit allows. {describePlacing(report)}
        </p>
      </div>
      <TreeView
        label={shortfall ? 'The codewords that fit' : 'The code’s tree'}
        figure={figure}
        trail={forbidden.length <= SPELLED_UP_TO ? forbidden : ''}
      />
    </div>
  );
}

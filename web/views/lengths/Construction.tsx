import type { JSX } from 'preact';
import { count, formatNumber } from '../../model/format.js';
import type { CheckedLengths } from '../../tasks/lengths.js';
import { Stepper } from '../../ui/Stepper.js';
import { TreeView } from '../shared/tree/TreeView.js';
import { describeTurn } from './wording.js';

/** The paper's construction of a code with given lengths. Each step places one codeword. */
export function Construction({ report }: { report: CheckedLengths }): JSX.Element {
  const { words, sequence, turns } = report.paper;
  if (turns.length === 0) {
    return (
      <p class="scene">
        The paper’s construction places {formatNumber(words.order.length)} of the{' '}
        {count(sequence.length, 'codeword')}. They are too many or too long to show step by step.
      </p>
    );
  }
  if (words.order.length === 0) return <p class="scene">{describeTurn(report, 0)}</p>;
  return (
    <Stepper count={turns.length} of={report}>
      {(step) => [
        describeTurn(report, step),
        <TreeView
          key="tree"
          label="The paper’s construction"
          figure={{ words, symbols: report.symbols }}
          trail={turns[step]?.node || undefined}
          only={(path) => turns.slice(0, step + 1).some(({ node }) => node.startsWith(path))}
        />,
      ]}
    </Stepper>
  );
}

import type { JSX } from 'preact';
import { itemAt } from '../../../wasm/packed.js';
import { count, formatNumber } from '../../model/format.js';
import type { CheckedLengths } from '../../tasks/lengths.js';
import { Stepper } from '../../ui/Stepper.js';
import { TreeView } from '../shared/tree/TreeView.js';

const MOST_STEPS = 40;

/** The paper's way to a code with given lengths, a codeword a step. */
export function Construction({ report }: { report: CheckedLengths }): JSX.Element {
  const { words, sequence } = report.paper;
  const found = words.order.length;
  if (found === 0 || sequence.length > MOST_STEPS) {
    return (
      <p class="scene">
        {found === 0
          ? 'The construction is stuck at once: the longest codeword finds no node.'
          : `The construction places ${formatNumber(found)} of the ${count(sequence.length, 'codeword')}. Steps are shown for up to ${MOST_STEPS}.`}
      </p>
    );
  }
  const placed = Array.from(sequence.subarray(0, found), (symbol) => itemAt(words, symbol));
  const sentence = (step: number): string => {
    const symbol = sequence[step] ?? 0;
    const [name, level] = [itemAt(report.symbols, symbol), itemAt(words, symbol).length];
    if (step === found)
      return `${name} needs a node on level ${level}, and none is free. The construction is stuck.`;
    const end = step === sequence.length - 1 ? ' That completes the code.' : '';
    return `${step === 0 ? 'The longest go first. ' : ''}${name} takes the leftmost free node on level ${level}: ${placed[step]}.${end}`;
  };
  return (
    <Stepper count={Math.min(found + 1, sequence.length)} of={report}>
      {(step) => [
        sentence(step),
        <TreeView
          key="tree"
          label="The paper’s construction"
          figure={{ words, symbols: report.symbols }}
          trail={placed[step]}
          only={(path) => placed.slice(0, step + 1).some((word) => word.startsWith(path))}
        />,
      ]}
    </Stepper>
  );
}

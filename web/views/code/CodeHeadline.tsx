import type { JSX } from 'preact';
import { count } from '../../model/format.js';
import type { Built } from '../../store/results.js';
import { Headline } from '../../ui/Headline.js';
import { useShell } from '../shared/shell.js';
import {
  caveatsOf,
  describeLimits,
  describePrice,
  factsOf,
  isLimited,
  proofOf,
  UNLIMITED,
} from '../shared/summary.js';

export function CodeHeadline({ built: { input, output } }: { built: Built }): JSX.Element {
  const { table, rules } = input;
  const { show } = useShell();
  return (
    <Headline
      value={output.averageLength.toFixed(3)}
      unit="bits per symbol"
      badge={proofOf(output)}
      onBadge={() => show('Proof')}
      facts={factsOf(output, UNLIMITED[rules.kind])}
    >
      {output.optimal ? 'The shortest' : 'The best found'} {rules.kind} code for{' '}
      {count(table.weights.length, 'symbol')} {describeLimits(rules)}
      {isLimited(rules) ? `. ${describePrice(output)}` : `: a ${UNLIMITED[rules.kind]} code.`}
      {caveatsOf(output)}
    </Headline>
  );
}

// What the headline of "Build a code" says about a result.

import { count, formatNumber } from '../../model/format.js';
import type { Built } from '../../store/results.js';
import {
  caveatsOf,
  describeLimits,
  describePrice,
  factsOf,
  isLimited,
  UNLIMITED,
} from '../shared/summary.js';

export interface HeadlineText {
  value: string;
  unit: string;
  sentence: string;
  facts: Record<string, string>;
}

function aboutSendingCost({ input: { rules }, output }: Built, subject: string): HeadlineText {
  const { averageLength, averageOnes, cost, outcomeCost = 0, optimal } = output;
  const { zero = 1, one = 1 } = rules.outcomeCosts ?? {};
  const average = (outcomeCost / cost) * averageLength;
  const claim = optimal
    ? `No ${subject} costs less to send`
    : `This is the best ${subject} that was found`;
  return {
    value: average < 1e4 ? average.toFixed(3) : formatNumber(Math.round(average)),
    unit: 'sending cost per symbol',
    sentence: `${claim}, when a 0 costs ${formatNumber(zero)} and a 1 costs ${formatNumber(one)}.${caveatsOf(output)}`,
    facts: {
      'Average length': averageLength.toFixed(3),
      'Average ones': averageOnes.toFixed(3),
      'Total sending cost': formatNumber(outcomeCost),
    },
  };
}

export function headlineOf(built: Built): HeadlineText {
  const {
    input: { table, rules },
    output,
  } = built;
  const { optimal } = output;
  const scope = `for ${count(table.weights.length, 'symbol')} ${describeLimits(rules)}`;
  const subject = `${rules.kind} code ${scope}`;
  if (rules.minimize === 'outcome-cost') return aboutSendingCost(built, subject);

  const unlimited = UNLIMITED[rules.kind];
  const sentences = [
    optimal && rules.minimize
      ? `Of the shortest ${rules.kind} codes ${scope}, this has the fewest ones.`
      : `The ${optimal ? 'shortest' : 'best found'} ${subject}.`,
  ];
  if (isLimited(rules)) sentences.push(describePrice(output));
  else if (optimal) sentences.push(`It is as short as a ${unlimited} code.`);
  // The Trade-off tab shows the entropy.
  const { Entropy, ...facts } = factsOf(
    output,
    unlimited,
    rules.minimize ? 'Average ones' : 'Ones',
  );
  // Hu–Tucker can be stopped too, and then its figure is only a bound.
  if (!optimal && rules.kind === 'alphabetic') delete facts[unlimited];
  return {
    value: output.averageLength.toFixed(3),
    unit: 'bits per symbol',
    sentence: sentences.join(' ') + caveatsOf(output),
    facts,
  };
}

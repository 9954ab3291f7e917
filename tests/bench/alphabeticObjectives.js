import { weightsOf } from '../weights.js';
import { figure, processorClock, timeCode, times } from './measure.js';

const OBJECTIVES = {
  'Length, then ones': { minimize: 'length-then-ones' },
  'A 1 costs four times a 0': { minimize: 'outcome-cost', outcomeCosts: { zero: 1, one: 4 } },
};

export function alphabeticObjectives() {
  const rows = ['zipf', 'uniform'].flatMap((family) =>
    [3, 6, undefined].map((maxOnes) => {
      const request = { weights: weightsOf(family, 4096), kind: 'alphabetic', maxOnes };
      const time = (objective) => timeCode({ ...request, ...objective }, 3, processorClock).ms;
      const length = time({});
      const others = Object.values(OBJECTIVES).map((objective) => times(time(objective) / length));
      return [
        `${family}, ${maxOnes ? `D = ${maxOnes}` : 'no limit'}`,
        `${figure(length)} ms`,
        ...others,
      ];
    }),
  );
  return {
    title: 'The other objectives for alphabetic codes of 4,096 symbols',
    note: 'The last two columns give the processor time as a multiple of the time for the length alone.',
    head: ['Weights', 'Length', ...Object.keys(OBJECTIVES)],
    rows,
  };
}

import { TYPES } from '../api/exercises.js';
import { figure, solver } from './measure.js';

const SEEDS = 500;

/** The better of two timings. */
function time(work) {
  const once = () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  };
  return Math.min(once(), once());
}

/** A comb is a valid code and seldom the best, which sends the marker looking for a move. */
function attemptAt({ type, symbols, blanks }) {
  if (type === 'table') return { cells: blanks.map(() => 1) };
  if (type === 'decode') return { message: symbols };
  if (type === 'eggs') return { drops: [1, 2, 3, 4] };
  const comb = symbols.map((_, i) => '0'.repeat(symbols.length - 1 - i) + (i > 0 ? '1' : ''));
  return { codewords: comb };
}

export function practice() {
  const rows = TYPES.map((type) => {
    const requests = [1, 2, 3].flatMap((level) =>
      Array.from({ length: SEEDS }, (_, seed) => ({ type, level, seed })),
    );
    const drawing = requests.map((request) => time(() => solver.exercise(request)));
    const marking = requests.map((request) => {
      const exercise = solver.exercise(request);
      return time(() => solver.mark({ exercise, answer: attemptAt(exercise) }));
    });
    const cells = [drawing, marking].flatMap((all) => {
      all.sort((a, b) => a - b);
      return [all[all.length >> 1], all.at(-1)].map(figure);
    });
    return [`\`${type}\``, ...cells];
  });
  return {
    title: 'Exercises',
    note: `Milliseconds, over ${SEEDS} seeds at each level. The answer that is marked is a wrong one.`,
    head: ['Type', 'Generating, median', 'Slowest', 'Marking, median', 'Slowest'],
    rows,
  };
}

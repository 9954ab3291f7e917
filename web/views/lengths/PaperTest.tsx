import type { JSX } from 'preact';
import { formatNumber } from '../../model/format.js';
import type { CheckedLengths as Report } from '../../tasks/lengths.js';
import { AboutLink } from '../shared/AboutLink.js';

const MOST_ROWS = 40;

function comparison({ shortfall, paper }: Report): string {
  if (paper.holds && !shortfall && paper.words.order.length < paper.sequence.length) {
    return 'Every row holds, and a code exists, so the two tests agree. But the paper’s construction does not find it. It never goes below a node that has spent its ones, and takes the leftmost free node even where that blocks a later codeword.';
  }
  if (paper.holds === !shortfall) {
    return paper.holds
      ? 'Every row holds, and a code exists. The two tests agree.'
      : 'A row fails, and no code exists. The two tests agree.';
  }
  return paper.holds
    ? 'Every row holds, yet no code exists. The inequality counts a level’s free nodes, but forgets that a node which has spent its ones cannot split. The long codewords must go round such nodes, and so they use up more of the tree than it allows for.'
    : 'A row fails, yet a code exists. The inequality is necessary only for full trees. This tree has a node with one child, as when a codeword goes on with 0s after its last allowed 1.';
}

function Inequality({ paper: { counts, bounds } }: Report): JSX.Element {
  const rows: number[] = [];
  const fails = (i: number): boolean => (counts[i] ?? 0) > (bounds[i] ?? 0);
  for (let i = 0; i < counts.length && rows.length < MOST_ROWS; i++) {
    if (counts.length <= MOST_ROWS || counts[i] || fails(i)) rows.push(i);
  }
  return (
    <>
      <table>
        <thead>
          <tr>
            <th scope="col">Length</th>
            <th scope="col">Codewords</th>
            <th scope="col">At most</th>
            <th scope="col">Row</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((i) => (
            <tr key={i} class={fails(i) ? 'failing' : ''}>
              <th scope="row">{formatNumber(i + 1)}</th>
              <td>{formatNumber(counts[i] ?? 0)}</td>
              <td>{bounds[i] === Infinity ? 'over 1e300' : formatNumber(bounds[i] ?? 0)}</td>
              <td>{fails(i) ? 'fails' : 'holds'}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="note">
        The bound for length j counts the nodes on that level of the largest full tree, C(j,0) + … +
        C(j,D−1) + C(j−1,D−1), less those kept for longer codewords: half of the next level’s
        codewords and kept nodes, rounded up.
        {rows.length < counts.length &&
          ` Only rows with codewords or a failure are shown, and at most ${MOST_ROWS}.`}
      </p>
    </>
  );
}

/** The paper's inequality, row by row, and how its verdict stands to the truth. */
export function PaperTest({ report }: { report: Report }): JSX.Element {
  return (
    <div class="stack aside paper-test">
      <h3>
        <AboutLink>The paper’s test, Lemma 2</AboutLink>
      </h3>
      <p>{comparison(report)}</p>
      <Inequality {...report} />
    </div>
  );
}

import type { JSX } from 'preact';
import { formatNumber } from '../../model/format.js';
import type { CheckedLengths as Report } from '../../tasks/lengths.js';
import { AboutLink } from '../shared/AboutLink.js';
import { describePaperTest } from './wording.js';

const MOST_ROWS = 40;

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
        “At most” counts the nodes on that level of the largest full tree within the limit, minus
        those that the test reserves for longer codewords.
        {rows.length < counts.length &&
          ` The table shows only rows that have codewords or that fail, and at most ${MOST_ROWS} of them.`}
      </p>
    </>
  );
}

/** The paper's inequality, row by row, and how its verdict stands to the truth. */
export function PaperTest({ report }: { report: Report }): JSX.Element {
  return (
    <div class="stack aside paper-test">
      <p>
        Lemma 2 of <AboutLink>the paper</AboutLink> claims that a code exists if every row below
        holds.{' '}
      </p>
      <p>{describePaperTest(report)}</p>
      <Inequality {...report} />
    </div>
  );
}

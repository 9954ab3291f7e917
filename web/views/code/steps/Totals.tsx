import type { ComponentChildren, JSX } from 'preact';
import { Scroll } from '../../../ui/Scroll.js';

interface Props {
  label: string;
  /** Each row's heading, and then its cell for each choice. */
  rows: [string, ComponentChildren[]][];
  /** The column of the choice that is taken. */
  winner: number;
}

/** A step's choices side by side, each with its figures, such as the total that it leads to. */
export function Totals({ label, rows, winner }: Props): JSX.Element {
  return (
    <Scroll label={label}>
      <table class="totals">
        <tbody>
          {rows.map(([heading, cells]) => (
            <tr key={heading}>
              <th scope="row">{heading}</th>
              {cells.map((cell, at) => (
                <td key={at} aria-current={at === winner}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

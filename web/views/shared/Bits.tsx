import type { JSX } from 'preact';

/** A word's runs of 0s and of 1s. */
export function runsOf(word: string): { run: string; at: number }[] {
  return Array.from(word.matchAll(/1+|[^1]+/g), (match) => ({ run: match[0], at: match.index }));
}

/** A codeword, with its 1s picked out. */
export function Bits({ word }: { word: string }): JSX.Element {
  return (
    <code class="bits">
      {runsOf(word).map(({ run, at }) => (run[0] === '1' ? <b key={at}>{run}</b> : run))}
    </code>
  );
}

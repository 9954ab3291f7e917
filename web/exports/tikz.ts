// LaTeX to paste into a document or a Beamer frame. Nothing in it may be a # or verbatim.

import type { Exhibit, Grid } from './exhibit.js';
import { COLOURS, inked } from './inks.js';
import { latexText } from './latex.js';
import { forestOf } from './tikzForest.js';
import { drawingOf } from './tikzPicture.js';

function tabularOf({ caption, rows, lit }: Grid): string {
  const cell = (text: string, i: number, j: number): string =>
    i === lit?.[0] && j === lit[1] ? `\\fbox{${latexText(text)}}` : latexText(text);
  const columns = rows[0]?.length ?? 1;
  const [head, ...body] = rows.map((row, i) => row.map((text, j) => cell(text, i, j)).join(' & '));
  return String.raw`\begin{tabular}{l|*{${columns - 1}}{r}}
\multicolumn{${columns}}{l}{${latexText(caption)}} \\
${head} \\ \hline
${body.join(' \\\\\n')}
\end{tabular}`;
}

/** The package that it needs, and its code. */
function partsOf(exhibit: Exhibit): [string, string] {
  if ('figure' in exhibit) return ['forest', forestOf(exhibit)];
  if ('picture' in exhibit) return ['tikz', drawingOf(inked(exhibit))];
  const tables = exhibit.grids.map(tabularOf).join(' \\\\ \\\\\n');
  return ['tikz', `\\begin{tabular}{@{}l@{}}\n${tables}\n\\end{tabular}`];
}

/** The two boxes shrink what is too wide or too tall, and enlarge nothing. */
export function tikzOf(exhibit: Exhibit): string {
  const [needed, code] = partsOf(exhibit);
  return String.raw`% Needs \usepackage{${needed}} in the preamble.
\definecolor{fewones}{HTML}{${COLOURS.accent.slice(1).toUpperCase()}}%
\par\vspace{1ex}\noindent\resizebox*{!}{\ifdim\totalheight>.8\textheight.8\textheight\else\totalheight\fi}{%
\resizebox{\ifdim\width>.99\linewidth.99\linewidth\else\width\fi}{!}{%
${code}}}\par\vspace{1ex}
`;
}

import { dotOf } from './dot.js';
import { checkedTree, type Drawable } from './drawable.js';
import { svgOf } from './svg.js';
import { tikzOf } from './tikz.js';

export { toCsv } from './csv.js';
export { toPython } from './python.js';
export type { Drawable };

/** A picture that stands alone. A tree of over 1,024 leaves is folded. */
export const toSvg = (code: Drawable): string => svgOf(checkedTree(code));

/** A `forest` for LaTeX, shrunk to fit the page. A tree that is too large for TeX is folded. */
export const toTikz = (code: Drawable): string => tikzOf(checkedTree(code));

/** A graph for Graphviz. A tree of over 1,024 leaves is folded. */
export const toDot = (code: Drawable): string => dotOf(checkedTree(code));

import { dotOf } from './dot.js';
import { checkedFigure, type Drawable } from './drawable.js';
import { svgOf } from './svg.js';
import { tikzOf } from './tikz.js';

export { toCsv } from './csv.js';
export type { Drawable };

/** A picture that stands alone. A tree of over 1,024 leaves is folded. */
export const toSvg = (code: Drawable): string => svgOf(checkedFigure(code));

/** A `forest` environment for LaTeX. A tree that is too large for TeX is folded. */
export const toTikz = (code: Drawable): string => tikzOf(checkedFigure(code));

/** A graph for Graphviz. A tree of over 1,024 leaves is folded. */
export const toDot = (code: Drawable): string => dotOf(checkedFigure(code));

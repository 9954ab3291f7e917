import type { Opened } from '../drawing/fold.js';
import type { Picture } from '../drawing/picture.js';
import type { Figure } from '../model/figure.js';

export interface Tree {
  figure: Figure;
  /** Without it, as much is unfolded as the format can take. */
  opened?: Opened;
  /** The paths of nodes that are left out, though they keep their room. */
  hidden?: ReadonlySet<string>;
}

export interface Grid {
  caption: string;
  /** The first row and the first column are headings. */
  rows: string[][];
  /** The row and the column of the cell that a step is about. */
  lit?: [number, number] | undefined;
}

/** Something on the stage that can be exported. */
export type Exhibit = { name: string } & (Tree | { picture: Picture } | { grids: Grid[] });

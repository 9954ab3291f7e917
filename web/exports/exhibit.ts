import type { Opened } from '../drawing/fold.js';
import type { Picture } from '../drawing/picture.js';
import type { Figure } from '../model/figure.js';

export interface Grid {
  caption: string;
  /** The first row and the first column are headings. */
  rows: string[][];
}

/** Something on the stage that can be exported. */
export type Exhibit = { name: string } & (
  | { figure: Figure; opened: Opened }
  | { picture: Picture }
  | { grids: Grid[] }
);

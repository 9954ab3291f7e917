// Looks things up in the recurrence's tables. Symbols count from 0 here, and from 1 when shown.

import type { AlphabeticStory, Cell, Layer, Split } from '../../../../wasm/steps.js';
import type { ForestNode } from '../../../drawing/forest.js';
import { symbolText } from '../../../drawing/labels.js';
import type { Grid } from '../../../exports/exhibit.js';
import { count, formatNumber, formatOnes } from '../../../model/format.js';

export class Tables {
  private readonly order: Map<string, number>;
  /** Whether w is a number of ones, as opposed to several limits. */
  readonly onlyOnes: boolean;

  constructor(
    readonly story: AlphabeticStory,
    readonly leaves: ForestNode[],
  ) {
    this.order = new Map(story.cells.map(({ layer, i, j }, at) => [`${layer} ${i} ${j}`, at]));
    this.onlyOnes = Math.min(this.layer(0).maxLength, this.layer(0).budget) === Infinity;
  }

  layer(at: number): Layer {
    return this.story.layers[at] as Layer;
  }

  /** How many cells are filled before this one, or −1 if the cell has no step of its own. */
  turn(layer: number, i: number, j: number): number {
    return this.order.get(`${layer} ${i} ${j}`) ?? -1;
  }

  cell(layer: number, i: number, j: number): Cell | undefined {
    return this.story.cells[this.turn(layer, i, j)];
  }

  cost(layer: number, i: number, j: number): number {
    return i === j ? 0 : (this.cell(layer, i, j)?.cost ?? Infinity);
  }

  /** What a cell shows once `filled` cells are done. Before the diagonal, `filled` is −1. */
  text(layer: number, i: number, j: number, filled: number, format = formatNumber): string {
    if (j < i || this.turn(layer, i, j) >= filled) return '';
    const cost = this.cost(layer, i, j);
    if (cost < Infinity) return format(cost);
    // A cell that has a tree but no step is one that the whole code cannot need.
    return j - i + 1 > (this.story.room[layer] ?? 0) ? '–' : '';
  }

  /** The costs of the two sides of a split. */
  sides({ layer, i, j }: Split, split: number): [number, number] {
    const { zero, one } = this.layer(layer);
    return [this.cost(zero, i, split - 1), this.cost(one, split, j)];
  }

  /** Each split that a cell tries, with the total that it gives. */
  window(cell: Cell): Record<'k' | 'left' | 'right' | 'total', number>[] {
    return Array.from({ length: cell.last - cell.first + 1 }, (_, at) => {
      const k = cell.first + at;
      const [left, right] = this.sides(cell, k);
      return { k, left, right, total: cell.weight + left + right };
    });
  }

  /** The third argument of C: the number of ones, or whatever is left of the limits. */
  w(layer: number): string {
    const { maxOnes, maxLength, budget } = this.layer(layer);
    if (this.onlyOnes && maxOnes < Infinity) return String(maxOnes);
    const parts = [
      maxOnes < Infinity && formatOnes(maxOnes),
      maxLength < Infinity && count(maxLength, 'bit'),
      budget < Infinity && `budget ${budget}`,
    ];
    return parts.filter(Boolean).join(' and ') || '∞';
  }

  name(layer: number, i: number, j: number): string {
    return `C(${i + 1}, ${j + 1}, ${this.w(layer)})`;
  }

  caption(layer: number): string {
    return `C(i, j, ${this.w(layer)})`;
  }

  /** The tree that a cell's best splits give. */
  winner(layer: number, i: number, j: number): ForestNode | undefined {
    const split = this.cell(layer, i, j)?.split;
    if (split === undefined) return this.leaves[i];
    const { zero, one } = this.layer(layer);
    return {
      key: `fork ${split}`,
      zero: this.winner(zero, i, split - 1),
      one: this.winner(one, split, j),
    };
  }

  /** A layer's table and those that it reads from, as plain rows. */
  grids(layer: number, filled: number): Grid[] {
    const { zero, one } = this.layer(layer);
    const layers = [...new Set([layer, zero, one])].filter((at) => this.layer(at).zero >= 0);
    return layers.map((at) => ({
      caption: this.caption(at),
      rows: [
        ['i \\ j', ...this.leaves.map((_, j) => String(j + 1))],
        ...this.leaves.map(({ symbol = '' }, i) => [
          `${i + 1} ${symbolText(symbol).text}`,
          ...this.leaves.map((_, j) => this.text(at, i, j, filled)),
        ]),
      ],
    }));
  }
}

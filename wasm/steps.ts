// The steps of a small code. Each type mirrors a struct that core/steps/ documents.

export interface StoryNode {
  word: string;
  /** −1 where the node is no leaf. */
  symbol: number;
  barred: boolean;
}

export interface Choice extends Record<'depth' | 'splits' | 'total', number> {
  tree: StoryNode[];
}

export interface PrefixStory {
  merges: Record<'lighter' | 'heavier' | 'weight', number>[];
  lengths: Int32Array;
  unlimitedCost: number;
  attempt: StoryNode[];
  wanted: number;
  conclusive: boolean;
  route: 'huffman' | 'equal' | 'comb' | 'search';
  choices: Choice[];
  tree: StoryNode[];
  cost: number;
}

/** What is left of the limits, and the layers of a node's two children. */
export type Layer = Record<'maxOnes' | 'maxLength' | 'budget' | 'zero' | 'one', number>;

/** The symbols i..j on a layer, of which those from `split` on go right. */
export type Split = Record<'layer' | 'i' | 'j' | 'split', number>;
export type Cell = Split & Record<'first' | 'last' | 'cost' | 'weight', number>;
export type Fork = Split & { word: string };

export interface AlphabeticStory {
  layers: Layer[];
  cells: Cell[];
  wayBack: Fork[];
  route: 'huTucker' | 'onesAlone' | 'tables';
}

export type Story = PrefixStory | AlphabeticStory;

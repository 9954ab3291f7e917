// The steps of a small code. Each type mirrors a struct that core/steps/ documents.

export interface StoryNode {
  word: string;
  /** −1 if the node is not a leaf. */
  symbol: number;
  barred: boolean;
}

export interface Choice extends Record<'depth' | 'splits' | 'total' | 'extra', number> {
  tree: StoryNode[];
}

export interface PrefixStory {
  merges: Record<'lighter' | 'heavier' | 'weight', number>[];
  lengths: Int32Array;
  unlimitedCost: number;
  attempt: StoryNode[];
  wanted: number;
  conclusive: boolean;
  /** Whether Huffman's lengths fit the limits. If so, there is no attempt and no choice. */
  lengthsFit: boolean;
  choices: Choice[];
  tree: StoryNode[];
  cost: number;
  extra: number;
  shortcutCost: number | null;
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
  room: Int32Array;
}

export type Story = PrefixStory | AlphabeticStory;

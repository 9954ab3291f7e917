// What the core says of a user's own codewords and drops. Each type mirrors a struct of core/.

export interface WordFault {
  rule: 'clash' | 'disorder' | 'ones' | 'length' | 'budget';
  symbol: number;
  other: number;
}

export interface EggRequest {
  floors: number;
  /** Infinity for no limit. */
  eggs: number;
  drops: number[];
}

export interface Standing
  extends Record<'floor' | 'low' | 'high' | 'eggs' | 'needed' | 'goodFrom' | 'goodTo', number> {
  broke: boolean;
}

export interface EggGame {
  standings: [Standing, ...Standing[]];
  ending: 'open' | 'won' | 'late' | 'lost';
  slip: number | null;
}

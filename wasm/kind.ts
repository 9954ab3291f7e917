/** An alphabetic code is a prefix code whose leaves keep the symbols in their given order. */
export type Kind = 'prefix' | 'alphabetic';

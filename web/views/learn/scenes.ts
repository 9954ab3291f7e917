import type { JSX } from 'preact';
import { Algorithm } from './scenes/Algorithm.js';
import { Cheapest } from './scenes/Cheapest.js';
import { Comb } from './scenes/Comb.js';
import { Eggs } from './scenes/Eggs.js';
import { FirstSplit } from './scenes/FirstSplit.js';
import { Limit } from './scenes/Limit.js';
import { Next } from './scenes/Next.js';
import { Repair } from './scenes/Repair.js';
import { Shortcut } from './scenes/Shortcut.js';
import { Signal } from './scenes/Signal.js';
import { Swaps } from './scenes/Swaps.js';

interface Entry {
  title: string;
  Body(): JSX.Element;
}

/** Links name a scene by its place in this list, so a released scene must keep its place. */
export const SCENES: [Entry, ...Entry[]] = [
  { title: 'A code is a tree', Body: Signal },
  { title: 'Only two pulses', Body: Swaps },
  { title: 'The tree must change shape', Body: Repair },
  { title: 'Find the cheapest repair', Body: Cheapest },
  { title: 'Time against energy', Body: Limit },
  { title: 'Build a code yourself', Body: Comb },
  { title: 'A broken egg is a 1', Body: Eggs },
  { title: 'Keep the symbols in order', Body: FirstSplit },
  { title: 'The paper’s algorithm', Body: Algorithm },
  { title: 'A shortcut that fails', Body: Shortcut },
  { title: 'What you have learned', Body: Next },
];

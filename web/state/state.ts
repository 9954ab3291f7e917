// These names and defaults are part of the link format: what a link leaves out takes its default.

import type { FileUse } from '../model/table.js';

/** The settings that take one of a few values. The first is the default. */
export const CHOICES = {
  view: ['build', 'lengths', 'game', 'practice', 'learn'],
  kind: ['prefix', 'alphabetic'],
  minimize: ['length', 'length-then-ones', 'outcome-cost'],
  order: ['given', 'symbols', 'weights'],
  unit: ['characters', 'words', 'bytes'],
  tab: ['codewords', 'tradeoff', 'steps', 'paper', 'yours', 'encode', 'huffman'],
  game: ['worst', 'comparison', 'membership'],
  wording: ['numbers', 'eggs'],
  side: ['answer', 'drop'],
  construction: ['exact', 'paper'],
  embed: ['0', '1'],
  theme: ['auto', 'light', 'dark'],
  level: ['1', '2', '3'],
} as const;

/** The settings that hold whatever was typed, mistakes included, with their defaults. */
export const TEXTS = {
  /** Empty for no limit, like `length` and `budget`. */
  ones: '2',
  length: '',
  cost0: '1',
  cost1: '1',
  budget: '',
  table: 'a 45\nb 13\nc 12\nd 16\ne 9\nf 5',
  reading: '',
  text: 'abracadabra',
  /** Of the Steps tab, counted from 1. */
  step: '1',
  /** The scene of the lesson, counted from 1. */
  scene: '1',
  /** A student's own codewords. */
  code: '',
  /** Of these two, the one that was not typed last is empty. */
  message: '',
  bits: '',
  lengths: '4,2,3,4,3,3,3',
  n: '101',
  floors: '100',
  /** The game so far: 0 for Yes, 1 for No. */
  answers: '',
  /** The floors from which the user has dropped eggs. */
  drops: '',
  tasks: 'huffman,ones,alphabetic,lengths,table,decode,eggs',
  /** Empty until one is drawn for the student. */
  seed: '',
  heading: '',
  progress: '',
  /** The name under which a SPLICE host knows the assignment. */
  activity: '',
  /** Those of `CONTROLS` that the compact look offers. */
  controls: 'ones,kind,input',
};

export const CONTROLS = ['ones', 'kind', 'input', 'limits', 'examples', 'details'] as const;
export type Control = (typeof CONTROLS)[number];

type Choices = { -readonly [Key in keyof typeof CHOICES]: (typeof CHOICES)[Key][number] };
export type Settings = Choices & typeof TEXTS;
export type TextKey = keyof typeof TEXTS;

/** Everything that the page shows follows from this one value. */
export interface State extends Settings {
  /** Which of the table, the text and the file is coded. The other two are kept. */
  input: 'table' | 'text' | 'file';
  file?: File | undefined;
  /** Undefined while it is left to a guess. */
  fileUse?: FileUse | undefined;
  /** The file's `reading`. A long table from a link has none of its own. */
  fileReading?: string | undefined;
  /** A lecturer's table for the tasks, by `OWN_KEYS`. Kept apart, so that no other view solves it. */
  own?: Map<string, string | string[]> | undefined;
}

export const OWN_KEYS = ['ones', 'symbols', 'weights', 'table', 'reading', 'text', 'unit', 'order'];

export const DEFAULT_STATE: State = {
  ...(Object.fromEntries(Object.entries(CHOICES).map(([key, [first]]) => [key, first])) as Choices),
  ...TEXTS,
  input: 'table',
};

/** The settings that each view shows, besides its symbols. */
export const VIEW_KEYS: Record<State['view'], (keyof Settings)[]> = {
  build: [
    'view',
    'kind',
    'order',
    'ones',
    'minimize',
    'length',
    'cost0',
    'cost1',
    'budget',
    'tab',
    'step',
    'code',
    'message',
    'bits',
  ],
  learn: ['view', 'scene'],
  lengths: ['view', 'ones', 'lengths', 'construction'],
  game: ['view', 'game', 'order', 'wording', 'ones', 'n', 'floors', 'answers', 'side', 'drops'],
  practice: ['view', 'tasks', 'level', 'heading', 'activity', 'seed', 'progress'],
};

export function usesSymbols({ view, game }: State): boolean {
  return view === 'build' || (view === 'game' && game !== 'worst');
}

export function offers({ embed, controls }: State, control: Control): boolean {
  return embed === '0' || controls.split(',').includes(control);
}

/** A text box with more than this would hold up the page, so such input is kept as a file. */
export const MAX_TYPED = 60_000;

export function asFile(text: string, name: string, fileUse: FileUse): Partial<State> {
  return { input: 'file', file: new File([text], name), fileUse };
}

/** The views in the order of the navigation. */
export const VIEW_NAMES = {
  learn: 'Learn',
  build: 'Build a code',
  lengths: 'Check lengths',
  game: 'Search game',
  practice: 'Practice',
};

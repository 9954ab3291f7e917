import type { EggGame, EggRequest, Review, WordFault } from './byHand.js';
import type { CoreCertificate } from './certify.js';
import type { Game, PackedLengthsReport, ShortcutLoss } from './details.js';
import type { Outcome } from './error.js';
import type { CoreFrontier } from './frontier.js';
import type { CorePoint, PackedCode, PackedWords } from './packed.js';
import type { CoreSuggestion, PracticeBindings } from './practice/bindings.js';
import type { Story } from './steps.js';
import type { Minimize } from './types.js';

/** A checked request. A limit that is absent is Infinity. */
export interface CoreRequest {
  weights: ArrayLike<number>;
  alphabetic: boolean;
  paper: boolean;
  minimize: Minimize;
  maxOnes: number;
  maxLength: number;
  zeroCost: number;
  oneCost: number;
  budget: number;
  keepGoing(done: number): boolean;
}

export interface Bindings extends PracticeBindings {
  buildCode(request: CoreRequest): Outcome<PackedCode>;
  buildBareCode(request: CoreRequest): Outcome<PackedCode>;
  averageStrategy(request: CoreRequest): Outcome<PackedCode>;
  certify(request: CoreRequest): Outcome<CoreCertificate>;
  tradeOff(request: CoreRequest): Outcome<CorePoint[]>;
  frontier: CoreFrontier;
  checkLengths(request: {
    lengths: ArrayLike<number>;
    maxOnes: number;
  }): Outcome<PackedLengthsReport>;
  playGame(request: { n: number; maxOnes: number; answers: string; tips: number }): Outcome<Game>;
  story(request: CoreRequest): Outcome<Story>;
  review(request: CoreRequest & { words: PackedWords }): Outcome<Review>;
  suggest(
    request: CoreRequest & { words: PackedWords },
  ): Outcome<{ suggestion: CoreSuggestion | null }>;
  faults(request: CoreRequest & { words: PackedWords }): Outcome<WordFault[]>;
  dropEggs(request: EggRequest): Outcome<EggGame>;
  overLimits(request: CoreRequest & { words: PackedWords }): Outcome<Int32Array>;
  shortcutLoss(
    request: Pick<CoreRequest, 'weights'> & Record<'better' | 'shortcut', PackedWords>,
  ): Outcome<{ loss: ShortcutLoss | null }>;
  decode(request: { words: PackedWords; bits: string }): Outcome<Uint32Array>;
}

export default function instantiate(options: { wasmBinary: Uint8Array }): Promise<Bindings>;

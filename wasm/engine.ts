import unpackBinary from '#binary';
import instantiate from '#bindings';
import type { CoreRequest } from './bindings.js';
import type { EggGame, EggRequest, Review, WordFault } from './byHand.js';
import { certificateOf } from './certify.js';
import { coreRequest, limit, numbers, options, text, whole } from './checks.js';
import type { Game, PackedLengthsReport, ShortcutLoss } from './details.js';
import { type Outcome, unwrap } from './error.js';
import { frontier } from './frontier.js';
import type { CorePoint, Packed, PackedCode, PackedWords } from './packed.js';
import { type PracticeCalls, practiceCalls, suggestedMove } from './practice/calls.js';
import type { SuggestedMove } from './practice/findings.js';
import type { Story } from './steps.js';
import type {
  Certificate,
  CodeRequest,
  Corner,
  FrontierRequest,
  GameRequest,
  LengthsRequest,
  TradeOffRequest,
} from './types.js';
import { watched } from './watched.js';

/** The core's calls as the app uses them: with packed strings, and more detail than the API. */
export interface Engine extends PracticeCalls {
  buildCode(request: CodeRequest): PackedCode;
  /** Quicker, since it leaves out the entropy, the ones and the order of the codewords. */
  buildBareCode(request: CodeRequest): PackedCode;
  averageStrategy(request: CodeRequest): PackedCode;
  certify(request: CodeRequest): Certificate;
  tradeOff(request: TradeOffRequest): CorePoint[];
  frontier(request: FrontierRequest): Corner[];
  checkLengths(request: LengthsRequest): PackedLengthsReport;
  /** `tips` is how far the strategy ahead is unfolded. */
  playGame(request: GameRequest, answers: string, tips: number): Game;
  /** The steps towards the code of a small table. */
  story(request: CodeRequest): Story;
  /** Requires a word of 0s and 1s for each weight. */
  review(request: CodeRequest, words: Packed): Review;
  /** A simple move that improves these codewords, if there is one. None of them may be empty. */
  suggest(request: CodeRequest, words: Packed): SuggestedMove | undefined;
  /** A codeword may be empty here. */
  faults(request: CodeRequest, words: Packed): WordFault[];
  /** Requires whole numbers of floors and of eggs. */
  dropEggs(request: EggRequest): EggGame;
  /** The symbols whose codewords break a limit. A symbol is listed once for each limit. */
  overLimits(request: CodeRequest, words: PackedWords): Int32Array;
  /** Returns null unless the paper's shortcut costs more than the better code. */
  shortcutLoss(
    request: CodeRequest,
    better: PackedWords,
    shortcut: PackedWords,
  ): ShortcutLoss | null;
  decode(words: PackedWords, bits: string): Uint32Array;
}

function withWords<T extends object>(
  call: (request: CoreRequest & { words: PackedWords }) => Outcome<T>,
  request: CodeRequest,
  words: Packed,
): T {
  const order = words.starts.subarray(1).map((_, i) => i);
  return watched((checked) => call({ ...checked, words: { ...words, order } }), request);
}

export async function loadEngine(): Promise<Engine> {
  const core = await instantiate({ wasmBinary: unpackBinary() });
  return {
    ...practiceCalls(core),
    buildCode: (request) => watched(core.buildCode, request),
    buildBareCode: (request) => watched(core.buildBareCode, request),
    averageStrategy: (request) => watched(core.averageStrategy, request),
    certify: (request) => certificateOf(coreRequest(request), watched(core.certify, request)),
    tradeOff: (request) => watched(core.tradeOff, request),
    frontier: (request) => frontier(core.frontier, request),
    story: (request) => watched(core.story, request),
    checkLengths(request) {
      const { lengths, maxOnes } = options('A request', request, { lengths: true, maxOnes: true });
      return unwrap(
        core.checkLengths({
          lengths: numbers('lengths', 'Length', lengths),
          maxOnes: limit('maxOnes', maxOnes),
        }),
      );
    },
    playGame(request, answers, tips) {
      const { n, maxOnes } = options('A request', request, { n: true, maxOnes: true });
      return unwrap(
        core.playGame({
          n: whole('n', n, 1),
          maxOnes: limit('maxOnes', maxOnes),
          answers: text('answers', answers),
          tips,
        }),
      );
    },
    review: (request, words) => withWords(core.review, request, words),
    suggest: (request, words) => suggestedMove(withWords(core.suggest, request, words).suggestion),
    faults: (request, words) => withWords(core.faults, request, words),
    dropEggs: (request) => unwrap(core.dropEggs(request)),
    overLimits: (request, words) =>
      watched((checked) => core.overLimits({ ...checked, words }), request),
    shortcutLoss: (request, better, shortcut) =>
      unwrap(core.shortcutLoss({ ...coreRequest(request), better, shortcut })).loss,
    decode: (words, bits) => unwrap(core.decode({ words, bits })),
  };
}

import type { Engine } from '../../wasm/engine.js';
import { pack } from '../../wasm/packed.js';
import type { GameRequest, Position } from '../../wasm/types.js';
import { type Figure, packWords } from '../model/figure.js';
import { formatRange } from '../model/format.js';

const WHOLE_UP_TO = 300;
const TIPS_AHEAD = 10;

export interface WorstCase {
  start: Position;
  now: Position;
  /** The threshold of each question that was answered. */
  asked: Float64Array;
  /** The fewest questions with no limit on the Nos. */
  unlimited: number;
  /** The whole strategy, or else the next few questions. */
  whole: boolean;
  figure: Figure;
}

export function worstCase(core: Engine, game: GameRequest & { answers: string }): WorstCase {
  const whole = game.n <= WHOLE_UP_TO;
  const played = core.playGame(game, game.answers, TIPS_AHEAD);
  const { ahead } = whole ? core.playGame(game, '', WHOLE_UP_TO) : played;
  const paths = new Set(ahead.map(({ answers }) => answers));
  const tips = ahead.filter(({ answers }) => !paths.has(`${answers}0`));
  const above = whole ? 0 : game.answers.length;
  const figure: Figure = {
    words: packWords(tips.map(({ answers }) => answers.slice(above))),
    symbols: pack(tips.map(({ low, high }) => formatRange(low, high))),
    asks: 'range',
  };
  const unlimited = core.playGame({ n: game.n }, '', 1).start.questions;
  return {
    start: played.start,
    now: played.ahead[0] as Position,
    asked: played.asked,
    unlimited,
    whole,
    figure,
  };
}

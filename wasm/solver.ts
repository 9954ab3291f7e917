import { reject, text } from './checks.js';
import type { PackedLengthsReport } from './details.js';
import type { Engine } from './engine.js';
import { type PackedWords, plainCode, unpack } from './packed.js';
import { checkSpelling } from './spelling.js';
import type { LengthsReport, Position, Solver } from './types.js';

function plainReport({ words, minOnes, shortfall, paper }: PackedLengthsReport): LengthsReport {
  const ifWhole = (placed: PackedWords): string[] | null =>
    placed.order.length === paper.sequence.length ? unpack(placed) : null;
  const levels = Array.from(paper.bounds, (bound, i) => ({
    length: i + 1,
    count: paper.counts[i] ?? 0,
    bound,
  }));
  return {
    exists: !shortfall,
    codewords: ifWhole(words),
    minOnes,
    shortfall,
    paper: { holds: paper.holds, levels, codewords: ifWhole(paper.words) },
  };
}

/** The package's calls, except for `mark`, whose sentences are added in web/entries/load.ts. */
export function solverOf(engine: Engine): Omit<Solver, 'mark'> {
  const playGame: Solver['playGame'] = (request) => {
    checkSpelling(request, { answers: true });
    return engine.playGame(request, request?.answers ?? '', 1).ahead[0] as Position;
  };
  return {
    buildCode: (request) => plainCode(engine.buildBareCode(request)),
    certify(request) {
      checkSpelling(request, { symbols: true });
      const certificate = engine.certify(request);
      const { symbols } = request;
      if (symbols === undefined) return certificate;
      if (!Array.isArray(symbols) || symbols.length !== certificate.weights.length) {
        reject('symbols', 'an array with a name for each weight', symbols);
      }
      return { ...certificate, symbols: symbols.map((name, i) => text(`Symbol ${i + 1}`, name)) };
    },
    tradeOff: (request) => engine.tradeOff(request).map(({ paperCutShort, ...point }) => point),
    frontier: engine.frontier,
    checkLengths: (request) => plainReport(engine.checkLengths(request)),
    searchGame: (request) => ({ questions: engine.playGame(request, '', 1).start.questions }),
    playGame,
    exercise: (request) => engine.exercise(request),
    averageStrategy: (request) => plainCode(engine.averageStrategy(request)),
  };
}

// A game of eggs, left to right: for each drop, the floors that were in doubt and where it fell.

import type { Standing } from '../../wasm/byHand.js';
import { formatNumber, formatShort } from '../model/format.js';
import type { Lettering, Picture, Stroke } from './picture.js';
import { dot, line } from './shapes.js';

const TOP = 24;
const HEIGHT = 190;
const LEFT = 46;
const HALF_BAR = 7;
const COLUMN = 38;

/** Shows the latest drops that fit the width. */
export function layOutTower(standings: Standing[], floors: number, room: number): Picture {
  const columns = Math.max(3, Math.floor((Math.min(room, 700) - LEFT) / COLUMN));
  const width = LEFT + columns * COLUMN;
  const ground = TOP + HEIGHT;
  /** The underside of a floor. */
  const yOf = (floor: number): number => ground - ((floor - 1) / (floors || 1)) * HEIGHT;
  const strokes: Stroke[] = [];
  const labels: Lettering[] = [];
  const write = (key: string, text: string, x: number, y: number): void => {
    labels.push({ key, text, role: 'detail', anchor: 'middle', x, y });
  };

  for (const y of [TOP, ground]) {
    strokes.push({ key: `rule ${y}`, look: 'rule', d: line({ x: LEFT, y }, { x: width, y }) });
  }
  write('floor', 'floor', LEFT / 2, TOP - 16);
  write('top', formatShort(floors), LEFT / 2, TOP + 4);
  write('bottom', '1', LEFT / 2, ground - 4);
  write('drop', 'drop', LEFT / 2, ground + 16);

  const first = Math.max(0, standings.length - columns);
  standings.slice(first).forEach(({ low, high }, column) => {
    const turn = first + column + 1;
    const drop = standings[turn];
    if (low === high) return;
    const x = LEFT + (column + 0.5) * COLUMN;
    const [top, bottom] = [yOf(high), yOf(low)].map(Math.round);
    strokes.push({
      key: `doubt ${turn}`,
      look: 'wedge',
      tone: drop && 'faint',
      d: `M${x - HALF_BAR} ${top}H${x + HALF_BAR}V${bottom}H${x - HALF_BAR}Z`,
    });
    write(`turn ${turn}`, formatNumber(turn), x, ground + 16);
    if (!drop) return;
    const y = yOf(drop.floor + 0.5);
    const cross = (lean: number): string =>
      line({ x: x - 5, y: y - lean }, { x: x + 5, y: y + lean });
    strokes.push({
      key: `egg ${turn}`,
      look: drop.broke ? 'one' : 'dot',
      d: drop.broke ? cross(5) + cross(-5) : dot({ x, y }),
    });
    const text = formatShort(drop.floor);
    labels.push({ key: `from ${turn}`, text, role: 'question', anchor: 'middle', x, y: y - 15 });
  });
  return { width, height: ground + 28, strokes, labels };
}

import type { JSX } from 'preact';
import type { TradeOffPoint } from '../../../wasm/types.js';
import type { Point } from '../../drawing/shapes.js';
import { useWidth } from '../../ui/useWidth.js';

export interface Curve {
  name: string;
  /** Which marker and dash it has. */
  shape: number;
  points: TradeOffPoint[];
}

interface Props {
  curves: Curve[];
  /** The entropy. */
  floor: number;
  /** The D that is in use. */
  marked: number;
  onChoose(ones: number, curve: number): void;
}

const HEIGHT = 300;
const [LEFT, RIGHT, TOP, BOTTOM] = [46, 12, 26, 40];
const MARKERS = [
  'm-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  'm0-7 7 7-7 7-7-7z',
  'm-4.5-4.5h9v9h-9z',
  'm0-8 5 7h-3v8h-4v-8h-3z',
];
const ARROW = 3;

export function Marker({ shape, x, y }: Point & { shape: number }): JSX.Element {
  return <path class="marker" d={`M${x} ${y}${MARKERS[shape]}`} />;
}

/** The least of 1, 2 and 5 times a power of ten that is no less. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}

/** Average length against D. A comb can be a thousand times longer, so high points become arrows. */
export function Chart({ curves, floor, marked, onChoose }: Props): JSX.Element {
  const [frame, width] = useWidth<HTMLDivElement>();
  const last = Math.max(3, ...curves.map(({ points }) => points.length + 1));
  const at = ({ points }: Curve, ones: number): number =>
    (points[ones - 1] ?? points.at(-1))?.averageLength ?? 0;
  const everyD = Array.from({ length: last }, (_, i) => i + 1);
  const inView = 2 * Math.max(...curves.map((curve) => at(curve, last)));
  const highest = Math.max(
    floor + 0.1,
    ...curves.flatMap((curve) =>
      everyD.map((ones) => at(curve, ones)).filter((value) => value <= inView),
    ),
  );
  const step = roundStep((highest - floor) / 5);
  const [low, high] = [floor / step - 0.5, Math.ceil(highest / step - 0.1) + 0.1];
  const ticks = Array.from(
    { length: Math.floor(high) - Math.ceil(low) + 1 },
    (_, i) => (Math.ceil(low) + i) * step,
  ).filter((value) => value >= floor);
  const lane = (width - LEFT - RIGHT) / last;
  const x = (ones: number): number => LEFT + (ones - 0.5) * lane;
  const y = (value: number): number =>
    TOP + ((high - value / step) / (high - low)) * (HEIGHT - TOP - BOTTOM);
  const labelEvery = Math.max(1, roundStep(24 / lane));

  return (
    <div ref={frame} class="chart">
      <svg
        role="img"
        aria-label="Bits per symbol against D. The table below has the same numbers."
        viewBox={`0 0 ${width} ${HEIGHT}`}
      >
        {everyD.includes(marked) && (
          <rect
            class="marked"
            x={x(marked) - Math.min(lane / 2, 18)}
            y={TOP}
            width={Math.min(lane, 36)}
            height={HEIGHT - TOP - BOTTOM}
          />
        )}
        {ticks.map((value) => (
          <g key={value}>
            <path class="rule" d={`M${LEFT} ${y(value)}H${width - RIGHT}`} />
            <text x={LEFT - 8} y={y(value) + 4} text-anchor="end">
              {Number(value.toFixed(3))}
            </text>
          </g>
        ))}
        {everyD
          .filter((ones) => ones % labelEvery === 0)
          .map((ones) => (
            <text key={ones} x={x(ones)} y={HEIGHT - BOTTOM + 18} text-anchor="middle">
              {ones}
            </text>
          ))}
        <text y={12}>Bits per symbol</text>
        <text x={width - RIGHT} y={HEIGHT - 4} text-anchor="end">
          Most ones, D
        </text>
        <path class="floor" d={`M${LEFT} ${y(floor)}H${width - RIGHT}`} />
        <text x={width - RIGHT} y={y(floor) + 16} text-anchor="end">
          Entropy {floor.toFixed(3)}
        </text>
        <svg
          aria-hidden="true"
          y={TOP - 8}
          height={HEIGHT}
          width={width}
          viewBox={`0 ${TOP - 8} ${width} ${HEIGHT}`}
        >
          {curves
            .map((curve, index) => (
              <g key={curve.name} class={`curve curve-${curve.shape}`}>
                <path
                  class="line"
                  d={`M${everyD.map((ones) => `${x(ones)} ${y(at(curve, ones))}`).join('L')}`}
                />
                {curve.points.map(({ maxOnes, averageLength }) => {
                  const above = y(averageLength) < TOP;
                  const spot = above
                    ? {
                        x: x(maxOnes) + (curve.shape - 1) * Math.min(16, lane / 3),
                        y: TOP + 2,
                        shape: ARROW,
                      }
                    : { x: x(maxOnes), y: y(averageLength), shape: curve.shape };
                  return (
                    // biome-ignore lint/a11y/noStaticElementInteractions: the table's buttons do the same by keyboard
                    <g key={maxOnes} class="point" onClick={() => onChoose(maxOnes, index)}>
                      <title>{`${curve.name}, D = ${maxOnes}: ${averageLength.toFixed(3)}`}</title>
                      <circle class="reach" cx={spot.x} cy={spot.y} r={12} />
                      <Marker {...spot} />
                    </g>
                  );
                })}
              </g>
            ))
            .reverse()}
        </svg>
      </svg>
    </div>
  );
}

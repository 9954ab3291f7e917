import type { JSX, TargetedMouseEvent } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Plot } from '../../drawing/axes.js';
import { useSize } from '../../ui/useSize.js';
import { PictureView } from '../shared/PictureView.js';

interface Props<Chart> {
  label: string;
  chart: Chart;
  plot(chart: Chart, width: number, height: number): Plot;
  /** Undefined where the reader may not change what the points stand for. */
  onChoose: ((choice: number) => void) | undefined;
}

const HEIGHT = 250;
const REACH = 14;

/** A chart that fills its box, and whose points can be clicked. */
export function ChartView<Chart>({ label, chart, plot, onChoose }: Props<Chart>): JSX.Element {
  const [frame, { width, height = HEIGHT }] = useSize<HTMLDivElement>();
  const picture = useMemo(() => plot(chart, width, height), [JSON.stringify(chart), width, height]);
  const { spots } = picture;
  // Points can lie so close that their targets overlap, so a click goes to the nearest one.
  const chooseNearest = (event: TargetedMouseEvent<SVGCircleElement>): void => {
    const toPicture = event.currentTarget.getScreenCTM()?.inverse();
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(toPicture);
    const distances = spots.map(({ x, y }) => Math.hypot(x - at.x, y - at.y));
    const nearest = spots[distances.indexOf(Math.min(...distances))];
    if (nearest) onChoose?.(nearest.choice);
  };
  return (
    <div ref={frame} class="chart">
      <PictureView picture={picture} label={label}>
        {onChoose &&
          spots.map(({ x, y }, index) => (
            // biome-ignore lint/a11y/noStaticElementInteractions: the controls below the chart do the same by keyboard
            <circle
              key={index}
              class="reach point"
              cx={x}
              cy={y}
              r={REACH}
              onClick={chooseNearest}
            />
          ))}
      </PictureView>
    </div>
  );
}

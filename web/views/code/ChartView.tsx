import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Chart, plot } from '../../drawing/chart.js';
import { useSize } from '../../ui/useSize.js';
import { PictureView } from '../shared/PictureView.js';

interface Props {
  chart: Chart;
  /** Undefined where D is not the reader's to change. */
  onChoose: ((column: number) => void) | undefined;
}

const HEIGHT = 250;

export function ChartView({ chart, onChoose }: Props): JSX.Element {
  const [frame, { width, height = HEIGHT }] = useSize<HTMLDivElement>();
  const picture = useMemo(() => plot(chart, width, height), [JSON.stringify(chart), width, height]);
  return (
    <div ref={frame} class="chart">
      <PictureView picture={picture} label={`${chart.title} against D`}>
        {onChoose &&
          picture.spots.map(({ x, y, column, series }) => (
            // biome-ignore lint/a11y/noStaticElementInteractions: the table's buttons do the same by keyboard
            <circle
              key={`${series} ${column}`}
              class="reach point"
              cx={x}
              cy={y}
              r={14}
              onClick={() => onChoose(column)}
            />
          ))}
      </PictureView>
    </div>
  );
}

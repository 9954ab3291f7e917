import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { drawSketch, type Sketch } from '../../../drawing/stepTrees.js';
import { useWidth } from '../../../ui/useWidth.js';
import { PictureView } from '../../shared/PictureView.js';

export function SketchView({ sketch, label }: { sketch: Sketch; label: string }): JSX.Element {
  const [ref, width] = useWidth<HTMLDivElement>();
  const upright = Boolean(ref.current?.closest('.boxed'));
  const picture = useMemo(() => drawSketch(sketch, width, upright), [sketch, width, upright]);
  return (
    <div ref={ref} class="sketch fill">
      <PictureView picture={picture} label={label} />
    </div>
  );
}

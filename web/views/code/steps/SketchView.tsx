import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { describeSketch } from '../../../drawing/describeSketch.js';
import { drawSketch, type Sketch } from '../../../drawing/stepTrees.js';
import { useWidth } from '../../../ui/useWidth.js';
import { PictureView } from '../../shared/PictureView.js';

export function SketchView({ sketch, label }: { sketch: Sketch; label: string }): JSX.Element {
  const [ref, width] = useWidth<HTMLDivElement>();
  const upright = Boolean(ref.current?.closest('.boxed'));
  const picture = useMemo(() => drawSketch(sketch, width, upright), [sketch, width, upright]);
  return (
    <div ref={ref} class="sketch fill" style={{ '--height': `${picture.height}px` }}>
      <PictureView picture={picture} label={label} description={describeSketch(sketch)} />
    </div>
  );
}

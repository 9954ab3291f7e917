import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Point } from '../../../drawing/shapes.js';

export interface Zoom {
  transform: string;
  zoomed: boolean;
  by(factor: number): void;
  fit(): void;
  /** Brings a point of the unzoomed picture into view. */
  reveal(point: Point): void;
}

/** Pan and zoom within a picture of this size. The wheel and one finger still scroll the page. */
export function useZoom(
  svg: RefObject<SVGSVGElement | null>,
  width: number,
  height: number,
  most: number,
): Zoom {
  const [transform, setTransform] = useState(zoomIdentity);
  const behaviour = useMemo(
    () =>
      zoom<SVGSVGElement, unknown>()
        .clickDistance(4)
        .filter(function (event: WheelEvent & TouchEvent) {
          if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
          if (event.type === 'dblclick' || event.button) return false;
          return event.touches?.length > 1 || zoomTransform(this).k > 1;
        })
        .on('zoom', (event: D3ZoomEvent<SVGSVGElement, unknown>) => setTransform(event.transform)),
    [],
  );
  const canvas = () => select(svg.current as SVGSVGElement);

  useLayoutEffect(() => {
    const extent: [[number, number], [number, number]] = [
      [0, 0],
      [width, height],
    ];
    behaviour.extent(extent).translateExtent(extent).scaleExtent([1, most]);
    select(svg.current as SVGSVGElement)
      .call(behaviour)
      .call(behaviour.scaleBy, 1);
  }, [svg, behaviour, width, height, most]);

  return {
    transform: transform.toString(),
    zoomed: transform.k > 1,
    by: (factor) => behaviour.scaleBy(canvas(), factor),
    fit: () => behaviour.transform(canvas(), zoomIdentity),
    reveal({ x, y }) {
      const [left, top] = transform.apply([x, y]);
      if (left < 0 || left > width || top < 0 || top > height)
        behaviour.translateTo(canvas(), x, y);
    },
  };
}

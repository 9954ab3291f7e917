import type { JSX, TargetedMouseEvent, TargetedPointerEvent } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Point } from '../../../drawing/shapes.js';
import { type Bounds, moved, WHOLE } from '../../../drawing/viewport.js';

/** A pointer that moves less than this still clicks. */
const CLICK_PX = 4;
const WHEEL_PX_PER_DOUBLING = 100;

export interface Zoom {
  transform: string;
  zoomed: boolean;
  /** For the `<svg>`. */
  handlers: JSX.IntrinsicElements['svg'];
  by(factor: number): void;
  fit(): void;
  /** Brings a point of the unzoomed picture into view. */
  reveal(point: Point): void;
}

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const between = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** Pan and zoom within a picture. The wheel and one finger still scroll the page. */
export function useZoom(bounds: Bounds): Zoom {
  const { width, height } = bounds;
  const middle = { x: width / 2, y: height / 2 };
  const [kept, setView] = useState(WHOLE);
  // The bounds may have changed since.
  const view = moved(kept, bounds, 1, middle);
  const zoomed = view.scale > 1;
  const move = (factor: number, from: Point, to?: Point): void =>
    setView((last) => moved(moved(last, bounds, 1, middle), bounds, factor, from, to));

  /** In the picture's own units, however a slide scales it. */
  const placeOf = (event: TargetedMouseEvent<SVGSVGElement>): Point => {
    const box = event.currentTarget.getBoundingClientRect();
    const unit = width / box.width;
    return { x: (event.clientX - box.left) * unit, y: (event.clientY - box.top) * unit };
  };
  const pressed = useRef(new Map<number, Point>()).current;
  const release = (event: PointerEvent): void => void pressed.delete(event.pointerId);
  const onPointerMove = (event: TargetedPointerEvent<SVGSVGElement>): void => {
    const { pointerId, currentTarget: svg } = event;
    const from = pressed.get(pointerId);
    const other = [...pressed].find(([id]) => id !== pointerId)?.[1];
    if (!from || event.buttons === 0 || !(other || zoomed)) return;
    const to = placeOf(event);
    if (!svg.hasPointerCapture(pointerId) && distance(from, to) < CLICK_PX) return;
    // The click that ends a drag then goes to the picture, and not to a node.
    svg.setPointerCapture(pointerId);
    pressed.set(pointerId, to);
    if (!other) move(1, from, to);
    else {
      const spread = distance(to, other) / distance(from, other);
      if (Number.isFinite(spread)) move(spread, between(from, other), between(to, other));
    }
  };

  return {
    transform: `translate(${view.x} ${view.y}) scale(${view.scale})`,
    zoomed,
    handlers: {
      onPointerDown(event) {
        if (event.isPrimary) pressed.clear();
        if (event.button === 0) pressed.set(event.pointerId, placeOf(event));
      },
      onPointerMove,
      onPointerUp: release,
      onPointerLeave: release,
      onWheel(event) {
        if (!event.ctrlKey && !event.metaKey) return;
        event.preventDefault();
        const doublings = -event.deltaY / (event.deltaMode ? 3 : WHEEL_PX_PER_DOUBLING);
        move(2 ** doublings, placeOf(event));
      },
    },
    by: (factor) => move(factor, middle),
    fit: () => setView(WHOLE),
    reveal(point) {
      const [x, y] = [point.x * view.scale + view.x, point.y * view.scale + view.y];
      if (x < 0 || x > width || y < 0 || y > height) move(1, { x, y }, middle);
    },
  };
}

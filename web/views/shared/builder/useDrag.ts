import type { JSX, TargetedPointerEvent } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Point } from '../../../drawing/shapes.js';

/** A pointer that moves less than this many pixels has made a tap. */
const TAP_PX = 8;

interface Dragging<T> {
  /** What is being dragged, and where it is in the coordinates of the picture. */
  drag: { item: T; at: Point } | undefined;
  /** For the SVG element that stands for an item. */
  handlersFor(item: T): JSX.IntrinsicElements['rect'];
}

/** Tells taps from drags, for a mouse, a pen and a finger alike. */
export function useDrag<T>(
  onTap: (item: T) => void,
  onDrop: ((item: T, at: Point) => void) | undefined,
): Dragging<T> {
  const [drag, setDrag] = useState<Dragging<T>['drag']>();
  const press = useRef<(Point & { dragged: boolean }) | undefined>(undefined);
  const placeOf = (event: TargetedPointerEvent<SVGRectElement>): Point =>
    new DOMPoint(event.clientX, event.clientY).matrixTransform(
      event.currentTarget.getScreenCTM()?.inverse(),
    );

  const handlersFor = (item: T): JSX.IntrinsicElements['rect'] => ({
    onPointerDown(event) {
      press.current = { x: event.clientX, y: event.clientY, dragged: false };
      if (onDrop && event.button === 0) event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event) {
      const start = press.current;
      if (!onDrop || !start || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
      start.dragged ||= Math.hypot(event.clientX - start.x, event.clientY - start.y) >= TAP_PX;
      if (start.dragged) setDrag({ item, at: placeOf(event) });
    },
    onPointerUp(event) {
      if (press.current?.dragged) onDrop?.(item, placeOf(event));
    },
    onLostPointerCapture() {
      setDrag(undefined);
      // The click that ends a drag arrives after this event, and must still be ignored.
      const ended = press.current;
      setTimeout(() => Object.assign(ended ?? {}, { dragged: false }));
    },
    // Safari ignores `touch-action` inside an SVG, and would scroll the page instead.
    onTouchMove: (event) => onDrop && event.preventDefault(),
    onClick() {
      if (!press.current?.dragged) onTap(item);
    },
  });
  return { drag, handlersFor };
}

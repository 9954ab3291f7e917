import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export interface Size {
  width: number;
  /** Undefined where the content decides it, which is wherever the CSS lacks `contain: size`. */
  height: number | undefined;
}

/**
 * A ref for an element, the room that it has as that changes, and a way to measure it anew when
 * only its `contain` has changed. Transforms play no part.
 */
export function useSize<E extends HTMLElement>(): [RefObject<E | null>, Size, () => void] {
  const ref = useRef<E>(null);
  const [size, setSize] = useState<Size>({ width: 640, height: undefined });
  const measure = (): void => {
    const element = ref.current;
    // A hidden element has no size, and keeps its last one.
    if (!element?.clientWidth) return;
    const width = element.clientWidth;
    const height = getComputedStyle(element).contain === 'size' ? element.clientHeight : undefined;
    setSize((last) => (last.width === width && last.height === height ? last : { width, height }));
  };
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    observer.observe(ref.current as E);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, size, measure];
}

import type { RefObject } from 'preact';
import { useSize } from './useSize.js';

export function useWidth<E extends HTMLElement>(): [RefObject<E | null>, number] {
  const [ref, { width }] = useSize<E>();
  return [ref, width];
}

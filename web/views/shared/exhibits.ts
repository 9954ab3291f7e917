import { createContext } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import type { Exhibit } from '../../exports/exhibit.js';

/** What is on the stage, in the order in which it appeared. Export asks when it opens. */
export type OnStage = Set<{ current: () => Exhibit }>;

export const Exhibits = createContext<OnStage>(new Set());

/** Offers something to Export for as long as the component is shown. */
export function useExhibit(make: () => Exhibit): void {
  const exhibits = useContext(Exhibits);
  const latest = useRef(make);
  latest.current = make;
  useLayoutEffect(() => {
    exhibits.add(latest);
    return () => void exhibits.delete(latest);
  }, [exhibits]);
}

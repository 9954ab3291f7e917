import { type Signal, signal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext, useLayoutEffect, useMemo } from 'preact/hooks';
import type { Exhibit } from '../../exports/exhibit.js';

/** What is on the stage, keyed by the order in which it appeared. Only an open Export makes them. */
export type OnStage = Signal<Map<number, () => Exhibit>>;

export const emptyStage = (): OnStage => signal(new Map());

/** Takes what must not be exported, such as a result that no longer belongs to the input. */
export const OFF_STAGE = emptyStage();

export const Exhibits = createContext(OFF_STAGE);

let appeared = 0;

/** Offers something to Export for as long as the component is shown. */
export function useExhibit(make: () => Exhibit): void {
  const stage = useContext(Exhibits);
  const key = useMemo(() => appeared++, []);
  useLayoutEffect(() => {
    stage.value = new Map(stage.peek()).set(key, make);
  });
  useLayoutEffect(
    () => () => {
      stage.value = new Map([...stage.peek()].filter(([other]) => other !== key));
    },
    [stage],
  );
}

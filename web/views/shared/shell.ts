import { createContext } from 'preact';
import { useContext } from 'preact/hooks';

export type DialogName = 'About' | 'Share' | 'Result' | 'Proof';

/** What a view may know and ask of the app around it. */
export interface Shell {
  /** The parts stand one under another, as on a phone. */
  narrow: boolean;
  presenting: boolean;
  present(on: boolean): void;
  show(dialog: DialogName): void;
}

export const ShellContext = createContext<Shell | undefined>(undefined);

export function useShell(): Shell {
  const shell = useContext(ShellContext);
  if (!shell) throw new Error('There is no app above this component');
  return shell;
}

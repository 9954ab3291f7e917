import { batch, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { failureOf, show } from '../model/failure.js';
import { DEFAULT_STATE, type State, usesSymbols } from '../state/state.js';
import { runTask } from '../worker/pool.js';
import type { Device } from './device.js';
import type { Gradebook } from './gradebooks/gradebook.js';
import { followPractice, type Practice } from './practice.js';
import { followState, type Results } from './results.js';

export interface Store extends Omit<Results, 'forget'> {
  state: ReadonlySignal<State>;
  /** Why a link did not open. While it is set, no example is shown. */
  unopened: ReadonlySignal<string | undefined>;
  /** Why the input on show is not the file that was given. The next edit clears it. */
  lostFile: Signal<string | undefined>;
  /** What was skipped or chosen in a file of lengths. The next edit clears it. */
  fileNote: ReadonlySignal<string>;
  /** Counts the changes that deserve an entry in the browser's history. */
  visits: ReadonlySignal<number>;
  /** The start of the codewords that are pointed at. */
  pointed: Signal<string | undefined>;
  /** What the student has done in the lesson, by name. It is in no link, and is not stored. */
  lessonWork: Signal<Record<string, string>>;
  practice: Practice;
  /** The address of the full app, without a fragment. It is empty in a SCORM package. */
  home: Signal<string>;
  edit(change: Partial<State>): void;
  /** An edit that Back undoes. */
  visit(change: Partial<State>): void;
  /** Replaces the state by a new value, or shows why `parse` could not make one. */
  open(parse: () => State): void;
  /** Takes a file as the view's input, or restores the example that it holds. The last one wins. */
  openFile(file: File): Promise<void>;
}

export function createStore(home: string, gradebook: Gradebook, device: Device): Store {
  const state = signal(DEFAULT_STATE);
  const unopened = signal<string>();
  const lostFile = signal<string>();
  const fileNote = signal('');
  const visits = signal(0);
  const wanted = (): State | undefined => (unopened.value ? undefined : state.value);
  const { forget, ...results } = followState(wanted);
  let opening: AbortController | undefined;

  const edit = (change: Partial<State>): void =>
    batch(() => {
      unopened.value = undefined;
      lostFile.value = undefined;
      fileNote.value = '';
      // Any other change starts the game afresh, and any but that of the tab starts the steps afresh.
      const step = Object.keys(change).join() === 'tab' ? state.value.step : DEFAULT_STATE.step;
      state.value = { ...state.value, answers: '', drops: '', step, ...change };
    });
  const visit = (change: Partial<State>): void =>
    batch(() => {
      visits.value++;
      edit(change);
    });
  const practice = followPractice(wanted, edit, gradebook, device);

  return {
    state,
    unopened,
    lostFile,
    fileNote,
    visits,
    ...results,
    practice,
    dispose() {
      results.dispose();
      practice.dispose();
    },
    pointed: signal(),
    lessonWork: signal({}),
    home: signal(home),
    edit,
    visit,
    async openFile(file) {
      opening?.abort();
      opening = new AbortController();
      const overtaken = opening.signal;
      const { view, embed, controls, theme } = state.value;
      const asLengths = view === 'lengths';
      const opened = await runTask('open', { file, asLengths }, () => {}, overtaken);
      if (!opened || overtaken.aborted) return;
      if ('output' in opened && opened.output) {
        const { change, notes } = opened.output;
        visit({ ...change, embed, controls, theme });
        fileNote.value = notes.join(' ');
        return;
      }
      if ('failure' in opened && asLengths) {
        lostFile.value = `${show(file.name)} was not opened. ${opened.failure.message}`;
        return;
      }
      // Reading a saved example that did not open will say why.
      visit({
        view: usesSymbols(state.value) ? view : 'build',
        input: 'file',
        file,
        fileUse: undefined,
        fileReading: '',
      });
    },
    open: (parse) =>
      batch(() => {
        try {
          state.value = parse();
          unopened.value = undefined;
        } catch (error) {
          unopened.value = failureOf(error).message;
        }
        // What was shown before has nothing to do with this state.
        opening?.abort();
        lostFile.value = undefined;
        fileNote.value = '';
        forget();
      }),
  };
}

export const StoreContext = createContext<Store | undefined>(undefined);

export function useStore(): Store {
  const store = useContext(StoreContext);
  if (!store) throw new Error('There is no store above this component');
  return store;
}

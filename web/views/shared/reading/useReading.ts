import { type Setting, settingOf, withSetting } from '../../../input/reading/settings.js';
import { sourceOf } from '../../../state/request.js';
import { useStore } from '../../../store/store.js';

interface ReadingInUse {
  reading: string;
  choose(reading: string): void;
  /** Returns '' for a setting that is left to the reader. */
  get(key: Setting): string;
  set(key: Setting, value: string): void;
}

/** The reading of the input that is shown. The typed table and the file each have their own. */
export function useReading(): ReadingInUse {
  const { state, edit } = useStore();
  const { reading } = sourceOf(state.value);
  const choose = (chosen: string): void =>
    edit({ [state.value.input === 'file' ? 'fileReading' : 'reading']: chosen });
  return {
    reading,
    choose,
    get: (key) => settingOf(reading, key) ?? '',
    set: (key, value) => choose(withSetting(reading, key, value)),
  };
}

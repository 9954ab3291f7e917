// A reading is a list of ids, joined by points. An id is either an answer, which counts only where
// its question is asked, or a setting such as `weights-3`, which always overrules the reader.
// Links store both kinds, so no id may ever change its meaning.

const ON_CELLS = ['encoding', 'sheet', 'hidden', 'separator', 'layout', 'from', 'to'] as const;
const ON_ENTRIES = ['symbols', 'weights', 'mark', 'count', 'total', 'binary', 'blanks'] as const;

export type Setting = (typeof ON_CELLS | typeof ON_ENTRIES)[number];

export function isSetting(id: string): boolean {
  return [...ON_CELLS, ...ON_ENTRIES].some((key) => id.startsWith(`${key}-`));
}

export function settingOf(reading: string, key: Setting): string | undefined {
  const id = reading.split('.').find((each) => each.startsWith(`${key}-`));
  return id?.slice(key.length + 1);
}

/** An empty value leaves the choice to the reader again. */
export function withSetting(reading: string, key: Setting, value: string | number): string {
  const others = reading.split('.').filter((id) => id && !id.startsWith(`${key}-`));
  return [...others, ...(value === '' ? [] : [`${key}-${value}`])].join('.');
}

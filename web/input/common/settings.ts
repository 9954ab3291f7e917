// A reading is a list of ids, joined by points. An answer counts only where its question is asked.
// A setting, such as `weights-3`, overrules the reader. Links keep both, so no id may ever change.

const KEYS = [
  'encoding',
  'sheet',
  'separator',
  'layout',
  'mark',
  'from',
  'to',
  'symbols',
  'weights',
  'count',
  'total',
  'binary',
] as const;

export type Setting = (typeof KEYS)[number];

export function isSetting(id: string): boolean {
  return KEYS.some((key) => id.startsWith(`${key}-`));
}

export function settingOf(reading: string, key: Setting): string | undefined {
  return reading
    .split('.')
    .find((id) => id.startsWith(`${key}-`))
    ?.slice(key.length + 1);
}

/** An empty value leaves the choice to the reader again. */
export function withSetting(reading: string, key: Setting, value: string | number): string {
  const others = reading.split('.').filter((id) => id && !id.startsWith(`${key}-`));
  return [...others, ...(value === '' ? [] : [`${key}-${value}`])].join('.');
}

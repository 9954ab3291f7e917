/** Tests that a good candidate passes, by name, with the most important test first. */
export type Rules<T> = Record<string, (candidate: T, rivals: T[]) => boolean>;

/** Keeps the items that pass the test, or all of them if none does. */
export function prefer<T>(items: T[], test: (item: T) => boolean): T[] {
  const passing = items.filter(test);
  return passing.length > 0 ? passing : items;
}

/** The candidates that rank first. Each rule only breaks the ties that the earlier rules leave. */
export function bestOf<T>(candidates: T[], rules: Rules<T>): T[] {
  const apply = (left: T[], rule: Rules<T>[string]): T[] => prefer(left, (one) => rule(one, left));
  return Object.values(rules).reduce(apply, candidates);
}

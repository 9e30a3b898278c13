export interface Differences {
  before: Record<string, unknown>;
  after: Record<string, unknown>;
}

/** The fields that `changes` would alter, for an audit row. Null if there are none. */
export function differences<T extends object>(current: T, changes: Partial<T>): Differences | null {
  const fields = (Object.keys(changes) as (keyof T)[]).filter(
    (field) => changes[field] !== undefined && changes[field] !== current[field],
  );
  if (fields.length === 0) return null;
  const pick = (from: Partial<T>): Record<string, unknown> =>
    Object.fromEntries(fields.map((field) => [field, from[field]]));
  return { before: pick(current), after: pick(changes) };
}

/** Such as `section from "A" to none`. `labels` names each field. */
export function describeDifferences({ before, after }: Differences, labels: Record<string, string>): string {
  const show = (value: unknown): string => (value === null ? "none" : JSON.stringify(value));
  return Object.keys(after)
    .map((field) => `${labels[field]} from ${show(before[field])} to ${show(after[field])}`)
    .join(", ");
}

import type { Suite, Test } from "../../../../../grader/formats.ts";

/** Tests go by their names, so a renamed one is removed and added. */
export interface SuiteChanges {
  removed: string[];
  changed: string[];
  added: string[];
}

export function changesOf(before: Suite, after: Suite): SuiteChanges {
  const byName = ({ tests }: Suite): Map<string, Test> => new Map(tests.map((test) => [test.name, test]));
  const [old, next] = [byName(before), byName(after)];
  return {
    removed: [...old.keys()].filter((name) => !next.has(name)),
    changed: [...old.keys()].filter((name) => next.has(name) && !isSameJson(old.get(name), next.get(name))),
    added: [...next.keys()].filter((name) => !old.has(name)),
  };
}

/** Whatever the order of their keys. */
export function isSameJson(a: unknown, b: unknown): boolean {
  return JSON.stringify(a, withSortedKeys) === JSON.stringify(b, withSortedKeys);
}

function withSortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)));
}

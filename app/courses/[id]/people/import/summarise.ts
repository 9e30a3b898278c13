import type { Plan } from "../../../../../server/rosters/plan-import.ts";

export function summarise({ added, changed, restored, dropped, kept, unchanged }: Plan): string {
  const rare = Object.entries({ restored, kept }).flatMap(([what, { length }]) =>
    length > 0 ? `${length} ${what}` : [],
  );
  const counts = Object.entries({ added, changed, dropped }).map(([what, { length }]) => `${length} ${what}`);
  return [...counts, ...rare, `${unchanged} unchanged`].join(", ");
}

export function countChanges({ added, changed, restored, dropped }: Plan): number {
  return added.length + changed.length + restored.length + dropped.length;
}

// A sort is a column's key, after a minus sign if it descends. No sort is by name.
import type { Row } from "./gradebook-row.tsx";

export type Direction = "ascending" | "descending";

const COLLATOR = new Intl.Collator("en", { numeric: true });

export function directionOf(sort: string, column: string): Direction | undefined {
  if ((sort || "name") === column) return "ascending";
  return sort === `-${column}` ? "descending" : undefined;
}

/** After a click on a column's heading. */
export function nextSort(sort: string, column: string): string {
  return directionOf(sort, column) === "ascending" ? `-${column}` : column;
}

/** `rows` come by name, and equal ones stay so. A missing grade sorts below a zero. */
export function sortRows(rows: Row[], sort: string, assignments: { id: string }[]): Row[] {
  if (sort === "-name") return rows.toReversed();
  const [sign, column] = sort.startsWith("-") ? [-1, sort.slice(1)] : [1, sort];
  const by = (valueOf: (row: Row) => number | null): Row[] =>
    rows.toSorted((a, b) => sign * ((valueOf(a) ?? -1) - (valueOf(b) ?? -1)));
  if (column === "section") return rows.toSorted((a, b) => sign * COLLATOR.compare(a.section ?? "", b.section ?? ""));
  if (column === "total" || column === "percent") return by((row) => row[column]);
  const index = assignments.findIndex(({ id }) => id === column);
  return index === -1 ? rows : by(({ cells }) => cells[index][0]);
}

// A sort is a column's key, after a minus sign if it descends. No sort is by name.

export type Direction = "ascending" | "descending";

export function directionOf(sort: string, column: string): Direction | undefined {
  if ((sort || "name") === column) return "ascending";
  return sort === `-${column}` ? "descending" : undefined;
}

/** After a click on a column's heading. */
export function nextSort(sort: string, column: string): string {
  return directionOf(sort, column) === "ascending" ? `-${column}` : column;
}

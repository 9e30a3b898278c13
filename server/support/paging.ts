/** Which part of a list is at hand. */
export interface Page {
  /** From 1. */
  number: number;
  size: number;
  /** The length of the whole list. */
  total: number;
}

export interface Paged<Row> {
  rows: Row[];
  page: Page;
}

export function lastPageOf({ size, total }: Pick<Page, "size" | "total">): number {
  return Math.max(1, Math.ceil(total / size));
}

/** `wanted` may come from an address, or from before the list shrank. So it gives the nearest page that there is. */
export function pageOf<Row>(rows: Row[], wanted: number | string | undefined, size = 100): Paged<Row> {
  const total = rows.length;
  const number = Math.min(Math.max(1, Math.floor(Number(wanted)) || 1), lastPageOf({ size, total }));
  return { rows: rows.slice((number - 1) * size, number * size), page: { number, size, total } };
}

import { Refusal } from "../refusal.ts";

export const MAX_FILE_MEGABYTES = 5;
const MAX_ROWS = 20_000;
const MAX_CELLS = 2_000_000;

export interface Row {
  /** As a spreadsheet shows it, from 1. */
  number: number;
  cells: string[];
  /** Why the cells cannot be trusted. */
  fault?: string;
}

/** How a table is written as text. */
export interface Dialect {
  encoding: string;
  bom: boolean;
  separator: string;
  lineEnd: string;
  quoteAll: boolean;
}

export interface Sheet {
  /** Null in a text file. */
  name: string | null;
  /** Without the empty ones. */
  rows: Row[];
}

/** Null is an empty cell. */
export type Cell = string | number | null;

export function checkTableSize(rows: number, cells: number): void {
  if (rows <= MAX_ROWS && cells <= MAX_CELLS) return;
  const limits = `${MAX_ROWS.toLocaleString("en")} rows or ${MAX_CELLS.toLocaleString("en")} cells`;
  throw new Refusal("too-large", `The file has more than ${limits}. Remove what is not needed, or split it.`);
}

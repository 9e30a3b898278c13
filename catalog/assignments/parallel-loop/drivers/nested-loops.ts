// A loop over the rows of a table, each of whose iterations is a loop over the columns.
import { assert } from "interleave";
import { forDynamic, forStatic } from "./solution";

export default function main(kind: "static" | "dynamic", rows: number, columns: number, threads: number): void {
  const loop = kind === "static" ? forStatic : forDynamic;
  const runs = new Array<number>(rows * columns).fill(0);
  loop(rows, threads, 1, (row) => loop(columns, threads, 1, (column) => void runs[row * columns + column]++));
  runs.forEach((count, cell) => {
    const place = `row ${Math.floor(cell / columns)}, column ${cell % columns}`;
    assert(count === 1, `in a loop inside a loop, ${place} ran ${count} times`);
  });
}

// A loop over the rows of a table, each of whose iterations is a loop over the columns.
// Each row's first column waits for its second, so a deadlock here means that an inner loop did not run side by side.
import { assert, Semaphore } from "interleave";
import { forDynamic, forStatic } from "./solution";

export default function main(kind: "static" | "dynamic", rows: number, columns: number, threads: number): void {
  const loop = kind === "static" ? forStatic : forDynamic;
  const runs = new Array<number>(rows * columns).fill(0);
  loop(rows, threads, 1, (row) => {
    const secondColumnHasRun = new Semaphore(0);
    loop(columns, threads, 1, (column) => {
      runs[row * columns + column]++;
      if (column === 0) secondColumnHasRun.acquire();
      if (column === 1) secondColumnHasRun.release();
    });
  });
  runs.forEach((count, cell) => {
    const place = `row ${Math.floor(cell / columns)}, column ${cell % columns}`;
    assert(count === 1, `in a loop inside a loop, ${place} ran ${count} times`);
  });
}

import { expect, test } from "vitest";
import { spacedOut, ticksUpTo } from "../../app/_components/cost/scale.ts";
import { speedUps } from "../../app/_components/cost/speed-up.ts";
import { remarkOnWait, remarksOf, verbOfWait } from "../../app/_components/trace/remarks.ts";

test("an axis has a few round ticks, which reach its highest value", () => {
  expect(ticksUpTo(0)).toEqual([0, 1]);
  expect(ticksUpTo(5)).toEqual([0, 1, 2, 3, 4, 5]);
  expect(ticksUpTo(5.01)).toEqual([0, 2, 4, 6]);
  expect(ticksUpTo(49)).toEqual([0, 10, 20, 30, 40, 50]);
  expect(ticksUpTo(1_250_000)).toEqual([0, 500_000, 1_000_000, 1_500_000]);
});

test("labels that would collide are left out, but never the last", () => {
  expect(spacedOut([1, 2, 4, 8, 64, 70], (x) => x, 5)).toEqual([2, 8, 64, 70]);
  expect(spacedOut([1, 2], (x) => x, 5)).toEqual([2]);
});

test("a sequential run gains nothing from processors, and a parallel one no more than work over span", () => {
  for (const { least, most } of speedUps(100, 100)) expect([least, most]).toEqual([1, 1]);
  const parallel = speedUps(1000, 100);
  expect(parallel[0]).toEqual({ processors: 1, least: 1, most: 1 });
  expect(parallel[8]).toEqual({ processors: 9, least: 5, most: 9 });
  expect(parallel.at(-1)).toMatchObject({ processors: 16, most: 10 });
  expect(speedUps(1e9, 1)).toHaveLength(256);
});

test("a step that pays for other lines says so", () => {
  const steps = [{ line: 18, cost: 486 }, { line: 21, cost: 1 }, { line: 22 }];
  const costs = [
    { line: 20, amount: 484 },
    { line: 21, amount: 2 },
    { line: 18, amount: 1 },
  ];
  const remarks = remarksOf({ kind: "too-costly", steps, calls: [], costs });
  expect([...remarks.values()]).toEqual(["Pays 486, with the work on other lines", "Pays 1"]);
});

test("a call that another holds up is not said to wait for ever", () => {
  expect(verbOfWait("too-costly")).toBe("waits in");
  const wait = { thread: 1, on: "this.mutex.lock()", heldBy: 0 };
  expect(remarkOnWait(wait, "too-costly")).toBe("Has to wait here: thread 0 holds the lock");
});

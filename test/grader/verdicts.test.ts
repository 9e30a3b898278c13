import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check, loadProblem } from "../../grader/index.ts";
import { checkClass, classWith, corpus, flagLock } from "./sources.ts";

const ACQUIRE = "while (this.held.getAndSet(true)) {}";

test.each([
  ["the states beyond the budget", ACQUIRE, { budget: 5 }],
  ["the schedules that were not tried", ACQUIRE, { strategy: "random", budget: 5 }],
  ["some of the values that a random draw can give", `if (randomInt(100) === 100) return; ${ACQUIRE}`, {}],
  ["the rest of each run that had already broken safety", "", { property: "deadlock-freedom" }],
])("a pass says that it left out %s", async (words, body, settings) => {
  const { verdict, message } = await checkClass("lock", flagLock(body), { property: "safety", ...settings });
  expect([verdict, message.split(" Left out: ")[1]]).toEqual(["passed", `${words}.`]);
});

describe("a test that demands a proof", () => {
  const demand = (settings) =>
    check(corpus("lock-bakery"), loadProblem("lock"), { property: "safety", threads: 2, proof: true, ...settings });

  test("holds with one, and otherwise fails and says why", async () => {
    expect((await demand({})).verdict).toBe("proved");
    expect(await demand({ forever: true, budget: 500 })).toMatchObject({
      verdict: "failed",
      message: expect.stringMatching(/^This test needs a proof.* Left out: the states beyond the budget\.$/),
    });
  });

  test("is refused with a strategy that cannot give one", async () => {
    await expect(demand({ strategy: "pct" })).rejects.toThrow("The strategy pct cannot give a proof.");
  });
});

describe.each([undefined, "pct", "threads"])("a returned collection, by strategy %s", (strategy) => {
  const folder = join(import.meta.dirname, "../problems/set-result");
  const settings = { property: "safety", strategy, budget: strategy && 50 };
  const keeping = (result) =>
    classWith(`mutex = new Mutex(); items: number[] = [];
      add(key: number): void { this.mutex.lock(); this.items.push(key); this.mutex.unlock(); }
      keys(): unknown { this.mutex.lock(); const items = [...this.items]; this.mutex.unlock(); return ${result}; }`);

  test("is compared by its contents", async () => {
    const { message } = await check(readFileSync(join(folder, "always-99.ts"), "utf8"), loadProblem(folder), settings);
    expect(message).toMatch(/^keys\(\) returned new Set\(\[99\]\) in thread \d, where it should have returned new Set/);
  });

  test.each([
    ["new Set(items)", "new Set(items.reverse())", true],
    ["new Set(items)", "items", false],
    ["new Set(items)", "{}", false],
    ["new Map(items.map((key) => [key, { key }]))", "new Map(items.reverse().map((key) => [key, { key }]))", true],
    ["new Map(items.map((key) => [key, { key }]))", "new Map(items.map((key) => [key, { key: 0 }]))", false],
    ["new Map([[1, new Map([[2, new Set(items)]])]])", "new Map([[1, new Map([[2, new Set()]])]])", false],
    ["[new Set(items)]", "[new Set()]", false],
  ])("%s is matched by %s: %s", async (expected, given, holds) => {
    const specification = `export default class { all: number[] = [];
      add(key: number): void { this.all.push(key); }
      keys(): unknown { const items = this.all; return ${expected}; } }`;
    const { verdict } = await check(keeping(given), { ...loadProblem(folder), specification }, settings);
    expect(verdict !== "failed", verdict).toBe(holds);
    expect(verdict).not.toBe("rejected");
  });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { corpusFolder } from "../../../bench/corpus-labels.ts";
import { check, loadProblem } from "../../../grader/index.ts";

const corpus = (file) => readFileSync(join(corpusFolder, file), "utf8");
const RENAMED = /differ only by the names of like threads/;
const eachAddsAndRemoves = (add, remove) => ({ scenarios: [{ each: `${add}(i) ${remove}()`, threads: 4 }] });

test.each([
  ["lock-test-and-set.ts", "lock", { property: "safety", threads: 12 }, RENAMED],
  ["lock-mcs.ts", "lock", { property: "deadlock-freedom", threads: 6 }, RENAMED],
  ["stack-treiber.ts", "stack", { property: "safety", ...eachAddsAndRemoves("push", "pop") }, RENAMED],
  ["queue-michael-scott.ts", "queue", { property: "safety", ...eachAddsAndRemoves("enqueue", "dequeue") }, RENAMED],
  ["lock-ticket.ts", "lock", { property: "starvation-freedom", threads: 3 }, /shift of counters, .* below 2\^53/],
])("%s is proved at the default budget", async (file, problem, settings, merged) => {
  const { verdict, message } = await check(corpus(file), loadProblem(problem), settings);
  expect(verdict).toBe("proved");
  expect(message).toMatch(merged);
});

test("a bug that needs nine threads, and lies beyond the plain search, gets a trace", async () => {
  const source = `import { AtomicBool, AtomicInt } from "interleave";
    export default class Lock {
      held = new AtomicBool(); waiting = new AtomicInt();
      lock(): void {
        if (this.waiting.incrementAndGet() === 9 && this.held.get()) return;
        while (this.held.getAndSet(true)) {}
        this.waiting.getAndDecrement();
      }
      unlock(): void { this.held.set(false); }
    }`;
  const scenarios = [{ each: "lock() unlock()", threads: 10 }];
  const settings = { property: "safety", strategy: "exhaustive", budget: 5000, scenarios };
  const { verdict, trace } = await check(source, loadProblem("lock"), settings);
  expect(verdict).toBe("failed");
  expect(new Set(trace.steps.map(({ thread }) => thread)).size).toBe(9);
});

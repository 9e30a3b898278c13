// Each example of docs/patterns.md accepts a right solution, and catches the wrong one that its section is about.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { NO_PROBLEM, specificationOf } from "../../grader/problem/problem.ts";
import { grade } from "../../grader/suite/grade.ts";
import { findIdleRules } from "../../grader/suite/idle-rules.ts";
import { suiteSchema } from "../../grader/suite/suite.ts";
import { findJdk } from "../../grader/support/jdk.ts";
import { packageRoot } from "../../grader/support/package-root.ts";

const page = readFileSync(join(packageRoot, "docs", "patterns.md"), "utf8");

function exampleIn(heading, change = (text) => text) {
  const [, specification, tests] = /```ts\n(.*?)```\s+```yaml\n(.*?)```/s.exec(page.split(`\n## ${heading}\n`)[1]);
  const suite = suiteSchema.parse({ formatVersion: 1, tests: parse(change(tests)) });
  return { problem: { ...NO_PROBLEM, specification }, suite };
}

/** Each `LOCKED { … }` on one line holds the mutex. */
function monitor(members) {
  const body = members.replace(/LOCKED (\{.*\})$/gm, "{ this.mutex.lock(); try $1 finally { this.mutex.unlock(); } }");
  return `import { Mutex } from "interleave";
    export default class { mutex = new Mutex(); changed = this.mutex.newCondition(); ${body} }`;
}

const priorityLock = (isOutranked) =>
  monitor(`held = false; urgent = 0;
  lock(p: number): void LOCKED { this.urgent += p - 1; while (this.held || ${isOutranked}) this.changed.wait(); this.urgent -= p - 1; this.held = true; }
  unlock(): void LOCKED { this.held = false; this.changed.signalAll(); }`);
const tally = (refuses) =>
  monitor(`total = 0;
  tryAdd(n: number): boolean { if (${refuses}) return false; this.total += n; this.mutex.unlock(); return true; }
  get(): number LOCKED { return this.total; }`);
const bag = (take) =>
  monitor(`items: number[] = [];
  put(item: number): void LOCKED { this.items.push(item); }
  take(): number | undefined LOCKED { return this.items.${take}; }`);
const trios = (result) =>
  monitor(`open = [0, 0]; last = 0;
  meet(n: number): number LOCKED { const group = this.open; group[1] += n; if (++group[0] === 3) { this.open = [0, 0]; this.last = group[1]; this.changed.signalAll(); } while (group[0] < 3) this.changed.wait(); return ${result}; }`);

test.each([
  ["Who is waiting", [priorityLock("(p === 1 && this.urgent > 0)")], priorityLock("false")],
  [
    "Calls that may refuse",
    [tally("!this.mutex.tryLock()"), tally("[this.mutex.lock()].length === 0")],
    tally("n > 0"),
  ],
  ["Outcomes left open", [bag("pop()"), bag("shift()")], bag("at(0)")],
  ["Groups that leave together", [trios("group[1]")], trios("this.open[1] + this.last")],
])("%s", async (heading, rights, wrong) => {
  const example = exampleIn(heading);
  for (const right of rights) {
    const { tests } = await grade(right, example);
    expect(tests.map(({ verdict, message }) => (verdict === "proved" ? "" : message)).join("")).toBe("");
  }
  expect((await grade(wrong, example)).tests[0].verdict).toBe("failed");
  expect(findIdleRules(example)).toEqual([]);
});

test("Weak memory", async () => {
  const section = page.split("\n## Weak memory\n")[1].split("\n## ")[0];
  const [, text, tests] = /```ts\n(.*?)```\s+```yaml\n(.*?)```/s.exec(section);
  const drivers = [{ name: "hands-over.ts", text }];
  const suite = suiteSchema.parse({ formatVersion: 1, drivers, tests: parse(tests) });
  const rows = [...section.matchAll(/^\| `(\w+)` \| `(\w+)` \| (\d) \|$/gm)];
  expect(rows).toHaveLength(4);
  for (const [row, write, read, points] of rows) {
    const signal = `import { AtomicBool } from "interleave";
      export default class { up = new AtomicBool();
        raise(): void { this.up.set(true, "${write}"); }
        await(): void { while (!this.up.get("${read}")); } }`;
    const report = await grade(signal, { problem: NO_PROBLEM, suite });
    expect(report, row).toMatchObject({ score: Number(points), diagnostics: [] });
  }
});

test("under safety a plain mutex is a priority lock, and that is warned of", async () => {
  const example = exampleIn("Who is waiting", (tests) => tests.replace("order", "safety"));
  expect((await grade(priorityLock("false"), example)).score).toBe(1);
  expect(findIdleRules(example)).toEqual([{ line: 10, message: expect.stringContaining("Add a test of order") }]);
});

test("a wait that no test of safety reaches is warned of", () => {
  const example = exampleIn("Groups that leave together", (tests) => tests.replace("safety", "race-freedom"));
  expect(findIdleRules(example)).toEqual([{ line: 10, message: expect.stringContaining("No call has to wait here") }]);
});

test.skipIf(!findJdk())("so is a preference for writers in a Java specification", () => {
  const specification = specificationOf(
    `import static interleave.Specification.waitUntil;
    public class Room { int readers, writers;
      public void read() { waitUntil(() -> writers == 0, "A reader overtook a writer"); readers++; }
      public void write() { writers++; waitUntil(() -> readers == 0, "A writer joined a reader"); writers--; }
    }`,
    "java",
  );
  const tests = [{ property: "safety", scenarios: [{ calls: "read() read() | write()" }] }];
  expect(findIdleRules({ problem: { ...NO_PROBLEM, specification }, suite: { tests } })).toEqual([
    { line: 3, message: expect.stringMatching(/^read\(\) gives way/) },
  ]);
});

// `validate` on the manual's assignments, with the mistakes that a new author makes.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { validate } from "../../grader/suite/validate.ts";
import { packageRoot } from "../../grader/support/package-root.ts";

const page = readFileSync(join(packageRoot, "docs", "writing-assignments.md"), "utf8");
const once = (body) => `import { Mutex } from "interleave";
export default class Once { mutex = new Mutex(); done = false; run(action: () => void): void { ${body} } }`;
const FILES = {
  ...Object.fromEntries(
    [...page.matchAll(/^`(\w+\/\S+)`\n\n```\w+\n(.*?)^```$/gms)].map(([, path, text]) => [path, text]),
  ),
  "once/statement.md": "Run the action once.",
  "once/starter.ts": once(""),
  "once/solutions/locked.ts": once(
    "this.mutex.lock(); if (!this.done) action(); this.done = true; this.mutex.unlock();",
  ),
};
const root = mkdtempSync(join(tmpdir(), "interleave-authors-"));
afterAll(() => rmSync(root, { recursive: true }));

/** Each edit is a path, some text in that file, and what replaces it. */
function validateWith(...edits) {
  const folder = mkdtempSync(join(root, "try-"));
  const files = { ...FILES };
  for (const [path, from, to] of edits) files[path] = (files[path] ?? "").replace(from, to);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return validate(join(folder, edits[0][0].split("/")[0]));
}

const [SPECIFICATION, PROBLEM, SUITE] = ["problem/specification.ts", "problem/problem.yaml", "suite.yaml"].map(
  (name) => `latch/${name}`,
);
const RANDOM = [SUITE, "property: safety", "$&\n    random: { count: 2, threads: 2, operations: 3 }"];

test.each([
  ["problem/specification.ts, line 7: ", "does not compile", [[SPECIFICATION, "count--", "cuont--"]]],
  ["problem/specification.ts, line 7: ", "TypeError", [[SPECIFICATION, "this.count--", "(this as any).a.b--"]]],
  ["problem/specification.ts, line 7: ", "throws whatever", [[SPECIFICATION, /if .*/, 'throw new Error("To do");']]],
  ["problem/problem.yaml, line 6: scenarios: ", "no method named wait", [[PROBLEM, "await() | await()", "wait()"]]],
  ["problem/problem.yaml, line 5: scenarios: ", "Cannot read", [[PROBLEM, "countDown() |", "countDown( |"]]],
  ["problem/problem.yaml, line 2: args: ", "Cannot read", [[PROBLEM, "args: 2", "args: two"]]],
  ["problem/problem.yaml, line 3: operations: ", "no method named down", [[PROBLEM, "[countDown", "[down"], RANDOM]],
  ["problem/problem.yaml, line 5: ", "in quotes", [[PROBLEM, "countDown() |", "countDown({ by: 1 }) |"]]],
  ["latch/suite.yaml, line 8: scenarios: ", "must be 0", [[SUITE, "countDown()", "countDown(1)"]]],
  ["latch/suite.yaml, line 12: bypass: ", "applies to fcfs", [[SUITE, "property: safety", "$&\n    bypass: 1"]]],
  [
    "latch/suite.yaml, line 8: scenarios: ",
    "already open",
    [
      [SPECIFICATION, "{ waitUntil }", "{ assert, waitUntil }"],
      [SPECIFICATION, "if (this.count > 0)", 'assert(this.count > 0, "already open");'],
      [SUITE, "args: 1", "args: 0"],
    ],
  ],
  ["once/suite.yaml, line 4: inputs: ", "Cannot read", [["once/suite.yaml", '"3"', '"three"']]],
  [
    "drivers/runs-once.ts:9:",
    "with solutions/locked.ts and 1 other",
    [["once/drivers/runs-once.ts", "once.run", "once.go"]],
  ],
  [
    "drivers/hidden.ts:1:",
    "with solutions/locked.ts",
    [
      ["once/drivers/hidden.ts", "", "export default function main(): void { missing(); }"],
      ["once/suite.yaml", "    driver: runs-once", "    driver: hidden"],
    ],
  ],
])("%s%s", async (place, words, edits) => {
  const { ok, message } = await validateWith(...edits);
  expect(ok).toBe(false);
  expect(message.slice(0, place.length), message).toBe(place);
  expect(message).toContain(words);
  expect(message.split(place)).toHaveLength(2);
});

test("the manual's driver is valid, and one that no test uses is warned of", async () => {
  expect(await validateWith(["once/drivers/spare.ts", "", FILES["once/drivers/runs-once.ts"]])).toMatchObject({
    ok: true,
    warnings: [expect.stringMatching(/^drivers\/spare.ts: No test uses/), expect.stringMatching(/only one reference/)],
  });
});

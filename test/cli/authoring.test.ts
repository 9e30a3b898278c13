import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { packageRoot } from "../../grader/support/package-root.ts";
import { folder, interleave, save } from "./run.ts";

const page = readFileSync(join(packageRoot, "docs", "writing-assignments.md"), "utf8");
const files = new Map(
  [...page.matchAll(/^`(latch\/\S+)`\n\n```\w+\n(.*?)^```$/gms)].map(([, path, text]) => [path, text]),
);
const WRONG = files.get("latch/wrong/wakes-one.ts");

/** Writes the page's files under another name, with some changed. */
function writeLatch(name, changes = {}) {
  for (const [path, text] of [
    ...files,
    ...Object.entries(changes).map(([file, changed]) => [`latch/${file}`, changed]),
  ]) {
    mkdirSync(dirname(join(folder, path.replace("latch", name))), { recursive: true });
    save(path.replace("latch", name), text);
  }
  return `./${name}`;
}

beforeAll(() => writeLatch("latch"));

test("the manual's page leads from nothing to a validated problem, and prints what it says", () => {
  const [, command, output] = /```sh\ninterleave (validate .*)\n```\n\n```text\n([^`]*)```/.exec(page);
  expect(interleave(...command.split(" "))).toMatchObject({ status: 0, stdout: output });

  const neverSignals = WRONG.replace("this.opened.signal()", "{}").replace(/.*/, "// fails: One waiter gets through");
  const relay = WRONG.replace("this.opened.wait();", "$&\nthis.opened.signal();");
  const complete = writeLatch("complete", { "wrong/never-signals.ts": neverSignals, "solutions/relay.ts": relay });
  const { json } = interleave("validate", complete, "--json");
  expect(json.assignments).toMatchObject([{ name: "complete", ok: true, warnings: [] }]);
});

test("the manual's mutant escapes as it says, and is caught once the offered test is pasted", () => {
  const [, command, output] = /```sh\ninterleave (validate --mutants \S+)\n```\n\n```text\n(.*?)```/s.exec(page);
  expect(interleave(...command.split(" "))).toMatchObject({ status: 1, stdout: output });

  const suite = files.get("latch/suite.yaml") + output.split("suite.yaml:\n")[1];
  const pasted = writeLatch("pasted", { "suite.yaml": suite });
  const broken = writeLatch("broken", { "solutions/monitor.ts": WRONG });
  expect(interleave("validate", "--mutants", pasted, broken, "--json").json.assignments).toMatchObject([
    { name: "pasted", ok: true, mutants: { caught: 17, escapes: [] } },
    { name: "broken", ok: false, message: expect.stringContaining('as it fails "Every waiter gets through"') },
  ]);
});

test("validate names each kind of flaw", () => {
  const reference = files.get("latch/solutions/monitor.ts");
  const flaws = [
    [{ "solutions/monitor.ts": WRONG }, 'solutions/monitor.ts does not pass "Every waiter gets through": Lost wake-up'],
    [{ "starter.ts": WRONG }, 'starter.ts earns points in "Nobody gets through early"'],
    [{ "starter.ts": "export default class {" }, "starter.ts:1:23: '}' expected."],
    [
      { "wrong/right.ts": `// fails: Every waiter gets through\n${reference}` },
      'wrong/right.ts must fail "Every waiter gets through", but that test is proved',
    ],
    [{ "wrong/unsaid.ts": reference }, "wrong/unsaid.ts does not say which test it must fail"],
    [
      { "suite.yaml": files.get("latch/suite.yaml").replace("points: 6", "points: six") },
      "suite.yaml, line 10: points:",
    ],
    [
      { "suite.yaml": files.get("latch/suite.yaml").replace("| await()", "| awiat()") },
      'suite.yaml, line 8: scenarios: in "One waiter gets through": flawed-6 has no method named awiat',
    ],
    [
      { "problem/specification.ts": "export default class { x: number = '' }" },
      "problem/specification.ts, line 1: The specification of flawed-7 does not compile.\nLine 1",
    ],
  ];
  const { status, json } = interleave(
    "validate",
    ...flaws.map(([changes], index) => writeLatch(`flawed-${index}`, changes)),
    "--json",
  );
  expect(status).toBe(1);
  expect(json.assignments).toMatchObject(
    flaws.map(([, words]) => ({ ok: false, message: expect.stringContaining(words) })),
  );
});

test("init gives a student a folder that works by itself, with no solution and nothing hidden", () => {
  expect(interleave("init", "./latch", "handout").status).toBe(0);
  const written = readdirSync(join(folder, "handout"), { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const everything = written.map((entry) => readFileSync(join(entry.parentPath, entry.name), "utf8")).join();
  expect(everything).toContain(files.get("latch/statement.md"));
  expect(everything).not.toContain("Every waiter gets through");
  expect(everything).not.toContain("this.opened");

  save("handout/solution.ts", files.get("latch/solutions/monitor.ts"));
  const tsc = join(packageRoot, "node_modules", "typescript", "bin", "tsc");
  expect(spawnSync(process.execPath, [tsc, "-p", join(folder, "handout")], { encoding: "utf8" })).toMatchObject({
    status: 0,
    stdout: "",
  });
  expect(interleave("grade", "handout/solution.ts", "--assignment", "handout", "--json").json).toMatchObject({
    score: 6,
    maxScore: 6,
  });

  expect(interleave("init", "./latch", "handout")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("exists already"),
  });
  expect(readFileSync(join(folder, "handout", "solution.ts"), "utf8")).toContain("this.opened");
});

test("grade writes Gradescope's results.json, and prints nothing of the tests", () => {
  const { status, stdout } = interleave(
    "grade",
    "latch/wrong/wakes-one.ts",
    "--assignment",
    "./latch",
    "--format",
    "gradescope",
  );
  expect({ status, stdout }).toEqual({ status: 1, stdout: "Wrote results.json.\n" });
  expect(JSON.parse(readFileSync(join(folder, "results.json"), "utf8"))).toMatchObject({
    score: 6,
    execution_time: expect.any(Number),
    output: "",
    output_format: "text",
    test_name_format: "text",
    tests: [
      { name: "One waiter gets through", score: 0, max_score: 0, status: "passed", visibility: "visible" },
      { score: 6, max_score: 6, status: "passed" },
      {
        score: 0,
        max_score: 4,
        status: "failed",
        visibility: "hidden",
        output_format: "text",
        output: expect.stringMatching(/^failed: Lost wake-up[^]*│ Thread 0/),
      },
    ],
  });
});

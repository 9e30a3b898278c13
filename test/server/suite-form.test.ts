import { expect, test } from "vitest";
import { editOf, formOf, hasCheck, withTest } from "../../app/assignments/[id]/(staff)/suite/form-model.ts";
import { REACH_DEFAULTS } from "../../app/assignments/[id]/(staff)/suite/reach-model.ts";
import {
  DEFAULT_REACH,
  listAssignments,
  loadAssignment,
  loadProblem,
  suiteSchema,
  suiteYaml,
  type Suite,
  type Test,
} from "../../grader/formats.ts";
import { planCheck } from "../../grader/suite/plan.ts";
import { SUITE_CHOICES, type PropertySetting } from "../../server/suites/choices.ts";
import { parseSuiteFile } from "../../server/suites/content.ts";
import type { DraftView } from "../../server/suites/drafts.ts";

const SETTINGS = [
  { property: "safety", reach: {}, scenarios: [] },
  { property: "fcfs", bypass: 0, proof: false },
  { property: "deadlock-freedom", fairness: "weak", proof: true },
  {
    property: "obstruction-freedom",
    mayWait: false,
    reach: { values: [0, 0], retries: 0, operations: ["put(v) take()"] },
  },
  {
    property: "lock-freedom",
    mayWait: true,
    running: 2,
    reach: {
      threads: 3,
      args: ["", 100, "2, n"],
      values: [-5, 5],
      keys: [0, 64],
      rounds: 300,
      size: 20,
      retries: 10,
      roles: [["put(v)"], ["take()", "take() take()"]],
    },
  },
];

const unusual = suiteSchema.parse({
  formatVersion: 1,
  tests: SETTINGS.map((settings, index) => ({ name: `Test ${index}`, points: 1, ...settings })),
});

const formFor = (suite: Suite) => formOf({ suite } as DraftView);
const savedByForm = (suite: Suite) =>
  JSON.parse(JSON.stringify(editOf(formFor(suite), formFor({ ...suite, tests: [] })))).suite;

test("neither the form nor YAML changes a suite that passes through it", () => {
  for (const suite of [unusual, ...listAssignments().map((name) => loadAssignment(name).suite)]) {
    expect(savedByForm(suite)).toEqual(suite);
    expect(parseSuiteFile(Buffer.from(suiteYaml(suite)))).toEqual(suite);
  }
});

test("the form shows the grader's defaults for reach", () => {
  expect(REACH_DEFAULTS).toEqual(DEFAULT_REACH);
});

test("the form offers a setting for just the properties that take it", () => {
  const problem = loadProblem("lock");
  const samples: Record<PropertySetting, object> = {
    bypass: { bypass: 1 },
    fairness: { fairness: "strong" },
    mayWait: { mayWait: true },
    running: { mayWait: true, running: 2 },
    reach: { reach: {} },
  };
  for (const [setting, takers] of Object.entries(SUITE_CHOICES.takers)) {
    for (const property of Object.keys(SUITE_CHOICES.properties)) {
      const plan = () => planCheck(problem, { property, ...samples[setting as PropertySetting] });
      if (takers.includes(property)) expect(plan, `${setting} for ${property}`).not.toThrow();
      else expect(plan, `${setting} for ${property}`).toThrow(`not to ${property}`);
    }
  }
});

test("a test that catches a mutant counts as added only if the draft has the very same check", () => {
  const calls = "lock() unlock() | lock() unlock()";
  const plain: Test = {
    name: "A",
    points: 1,
    visibility: "hidden",
    requires: [],
    property: "fcfs",
    scenarios: [{ calls }],
  };
  const reaching: Test = { ...plain, property: "safety", scenarios: [], reach: { threads: 2, values: [0, 9] } };
  const draft = [plain, reaching].reduce(withTest, []).map((added) => ({ ...added, name: "Renamed", points: "5" }));
  expect(hasCheck(draft, plain)).toBe(true);
  expect(hasCheck(draft, { ...reaching, reach: { values: [0, 9], threads: 2 } })).toBe(true);
  const others: Test[] = [
    { ...plain, bypass: 1 },
    { ...plain, budget: 20_000 },
    { ...plain, strategy: "random" },
    { ...plain, scenarios: [{ calls, forever: true }] },
    { ...reaching, reach: { threads: 12, values: [0, 9] } },
  ];
  expect(others.filter((other) => hasCheck(draft, other))).toEqual([]);
});

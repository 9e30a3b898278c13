import { expect, test } from "vitest";
import {
  editOf,
  errorsIn,
  errorsOf,
  formOf,
  hasCheck,
  withTest,
} from "../../app/assignments/[id]/(staff)/suite/form-model.ts";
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
import { checkCostSettings } from "../../grader/suite/cost-settings.ts";
import { planCheck } from "../../grader/suite/plan.ts";
import { SUITE_CHOICES, type PropertySetting } from "../../server/suites/choices.ts";
import { applyEdit, parseSuiteFile } from "../../server/suites/content.ts";
import type { DraftView } from "../../server/suites/drafts.ts";

const SETTINGS = [
  { property: "safety", reach: {}, scenarios: [] },
  { property: "fcfs", bypass: 0, proof: false },
  { property: "safety", memory: "c11", withhold: ["seq_cst", "acquire"] },
  {
    property: "cost",
    requires: ["Test 0"],
    cost: { measure: "steps", bound: 50, threads: [2], sizes: [0, 8], operations: ["take()"], fill: "put(v)" },
  },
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

test("a cost is saved from what was typed, and each mistake in it is marked at its field", () => {
  const form = formFor(unusual);
  const index = form.tests.findIndex(({ cost }) => cost);
  function save(cost?: object) {
    const edited = { ...form, tests: form.tests.with(index, { ...form.tests[index], cost }) };
    const edit = JSON.parse(JSON.stringify(editOf(edited, form)));
    const { content, flaws } = applyEdit({ problem: loadProblem("lock"), suite: unusual }, edit);
    return {
      cost: content.suite.tests[index].cost,
      errors: errorsIn(errorsOf(flaws, edited), `${form.tests[index].key}.cost`),
    };
  }
  const steps = { measure: "steps", bound: "2 * size" };
  expect(save({ ...steps, sizes: " 4, 16 64,", threads: " ", operations: "a()\n\nb()" })).toEqual({
    cost: { ...steps, sizes: [4, 16, 64], operations: ["a()", "b()"] },
    errors: {},
  });
  expect(Object.keys(save().errors)).toEqual(["measure", "bound"]);
  expect(save({ ...steps, sizes: "8, 4" }).errors).toEqual({ sizes: expect.stringContaining("rising order") });
  expect(save({ ...steps, sizes: "4, 1k" }).errors).toEqual({ "sizes.1": expect.stringContaining("number") });
  expect(save({ ...steps, sizes: "1, 2", threads: "1, 2" }).errors).toEqual({
    "": expect.stringContaining("not both"),
  });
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
    cost: { cost: { measure: "steps", bound: "9" } },
  };
  for (const [setting, takers] of Object.entries(SUITE_CHOICES.takers)) {
    for (const property of Object.keys(SUITE_CHOICES.properties)) {
      const needed = property === "cost" && samples.cost;
      const plan = () => planCheck(problem, { property, ...needed, ...samples[setting as PropertySetting] });
      if (takers.includes(property)) expect(plan, `${setting} for ${property}`).not.toThrow();
      else expect(plan, `${setting} for ${property}`).toThrow(new RegExp(`not (to|go with) ${property}`));
    }
  }
});

test("the form offers a budget for just the measures that take one", () => {
  for (const [measure, { needsDriver, takesBudget }] of Object.entries(SUITE_CHOICES.measures)) {
    const settings = { property: "cost", budget: 2, cost: { measure, bound: "9" } };
    const plan = () => checkCostSettings(settings, needsDriver);
    if (takesBudget) expect(plan, measure).not.toThrow();
    else expect(plan, measure).toThrow("budget does not go with");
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

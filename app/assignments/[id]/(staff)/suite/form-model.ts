// A draft as the form holds it. Numbers stay as they were typed, and the server judges them.
// Each test and scenario keeps all the fields that it came with, whether or not the form shows them.
import type { Flaw, ScenarioTemplate, Test } from "../../../../../grader/formats.ts";
import type { DraftView } from "../../../../../server/suites/drafts.ts";
import { savedReach, type FormReach } from "./reach-model.ts";
import { numberOf } from "./typed-values.ts";

type Typed<Fields, Key extends keyof Fields> = Omit<Fields, Key> & { [Name in Key]?: number | string };

export type FormScenario = Typed<ScenarioTemplate, "threads" | "repeat"> & { key: number };

export type FormTest = Omit<
  Typed<Test, "points" | "budget" | "threads" | "seed" | "depth" | "poolWords" | "bypass" | "running">,
  "scenarios" | "reach" | "requires"
> & {
  key: number;
  scenarios?: FormScenario[];
  reach?: FormReach;
  /** Keys, so that renaming a test breaks nothing. */
  requires: number[];
};

export interface SuiteForm extends Pick<DraftView, "specification" | "problemYaml"> {
  allow: string[] | null;
  tests: FormTest[];
}

/** Messages by field. Tests and scenarios go by their keys, so a message stays with them when they move. */
export type Errors = Record<string, string | undefined>;

let lastKey = 0;
export const newKey = (): number => ++lastKey;

export function formOf({ suite, specification, problemYaml }: DraftView): SuiteForm {
  const keys = new Map(suite.tests.map(({ name }) => [name, newKey()]));
  const tests = suite.tests.map((test) => ({
    ...test,
    key: keys.get(test.name)!,
    requires: test.requires.map((name) => keys.get(name)!),
    scenarios: test.scenarios?.map((scenario) => ({ ...scenario, key: newKey() })),
  }));
  return { specification, problemYaml, allow: suite.allow, tests };
}

/** Adds a test at the end. It requires those of its tests that the form still has, and gets a name that is free. */
export function withTest(tests: FormTest[], test: Test): FormTest[] {
  const added = {
    ...test,
    key: newKey(),
    name: freeName(tests, test.name),
    requires: tests.filter(({ name }) => test.requires.includes(name)).map(({ key }) => key),
    scenarios: test.scenarios?.map((scenario) => ({ ...scenario, key: newKey() })),
  };
  return [...tests, added];
}

export function freeName(tests: FormTest[], wanted: string): string {
  let name = wanted;
  for (let copy = 2; tests.some((other) => other.name === name); copy++) name = `${wanted} ${copy}`;
  return name;
}

/** The body that saves the form, but for the revision. */
export function editOf({ specification, problemYaml, allow, tests }: SuiteForm): object {
  const plainTests = tests.map((test) => savedTest(test, tests));
  return { specification, problemYaml, suite: { formatVersion: 1, allow, tests: plainTests } };
}

function savedTest(test: FormTest, tests: FormTest[]): object {
  return {
    ...test,
    key: undefined,
    ...Object.fromEntries(
      (["points", "budget", "threads", "seed", "depth", "poolWords", "bypass", "running"] as const).map((name) => [
        name,
        numberOf(test[name]),
      ]),
    ),
    reach: test.reach && savedReach(test.reach),
    requires: test.requires.flatMap((key) => tests.find((other) => other.key === key)?.name.trim() ?? []),
    scenarios: test.scenarios?.map((scenario) => ({
      ...scenario,
      key: undefined,
      threads: numberOf(scenario.threads),
      repeat: numberOf(scenario.repeat),
    })),
  };
}

/** Whether one of the tests checks just what `wanted` does, whatever its name, worth and place have become. */
export function hasCheck(tests: FormTest[], wanted: Test): boolean {
  const checkOf = (test: object): string =>
    JSON.stringify({ ...test, name: null, points: null, visibility: null, requires: null }, withSortedKeys);
  return tests.some((test) => checkOf(savedTest(test, tests)) === checkOf(wanted));
}

function withSortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)));
}

export function totalOf(tests: FormTest[]): number {
  return tests.reduce((sum, { points }) => sum + Math.round((Number(points) || 0) * 100), 0) / 100;
}

/** Names such as `specification`, `12`, `12.points` and `12.scenarios.15.repeat`. The rest goes under `""`. */
export function errorsOf(flaws: Flaw[], { tests }: SuiteForm): Errors {
  const errors: Errors = {};
  for (const { field, message } of flaws) {
    const [root, list, index, ...rest] = field.split(".");
    const test = list === "tests" ? tests[Number(index)] : undefined;
    if (test && rest[0] === "scenarios" && rest[1]) rest[1] = String(test.scenarios?.[Number(rest[1])]?.key);
    const name = test ? [test.key, ...rest].join(".") : root === "suite" ? "" : root;
    errors[name] = errors[name] ? `${errors[name]}\n${message}` : message;
  }
  return errors;
}

/** The errors of a part of the form, by their names within it. Its own is under `""`. */
export function errorsIn(errors: Errors, part: number | string): Errors {
  const inside = Object.entries(errors).filter(([name]) => `${name}.`.startsWith(`${part}.`));
  return Object.fromEntries(inside.map(([name, message]) => [name.slice(`${part}.`.length), message]));
}

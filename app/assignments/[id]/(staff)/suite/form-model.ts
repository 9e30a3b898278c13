// A draft as the form holds it. Numbers stay as they were typed, and the server judges them.
// Each test and scenario keeps all the fields that it came with, whether or not the form shows them.
import type { Diagnostic, Flaw, Language, ScenarioTemplate, SourceFile, Test } from "../../../../../grader/formats.ts";
import type { ProblemView } from "../../../../../server/suites/content.ts";
import type { DraftView } from "../../../../../server/suites/drafts.ts";
import { savedCost, type FormCost } from "./cost-model.ts";
import { savedReach, type FormReach } from "./reach-model.ts";
import { isSameJson } from "./suite-changes.ts";
import { listOf, numberOf, type Lines } from "./typed-values.ts";

type Typed<Fields, Key extends keyof Fields> = Omit<Fields, Key> & { [Name in Key]?: number | string };

export type FormScenario = Typed<ScenarioTemplate, "threads" | "repeat"> & { key: number };

export type FormTest = Omit<
  Typed<Test, "points" | "budget" | "threads" | "seed" | "depth" | "poolWords" | "bypass" | "running">,
  "scenarios" | "reach" | "cost" | "inputs" | "requires"
> & {
  key: number;
  scenarios?: FormScenario[];
  reach?: FormReach;
  cost?: FormCost;
  inputs?: Lines;
  /** Keys, so that renaming a test breaks nothing. */
  requires: number[];
};

export type FormFile = SourceFile & { key: number };

export interface SuiteForm extends ProblemView {
  languages: Language[];
  allow: string[] | null;
  /** As typed, with commas or spaces between the names. */
  withhold: string;
  files: FormFile[];
  drivers: FormFile[];
  tests: FormTest[];
}

/** Messages by field. Tests and scenarios go by their keys, so a message stays with them when they move. */
export type Errors = Record<string, string | undefined>;

let lastKey = 0;
export const newKey = (): number => ++lastKey;

const keyed = (files: SourceFile[] = []): FormFile[] => files.map((file) => ({ ...file, key: newKey() }));
const savedFile = ({ name, text }: FormFile): SourceFile => ({ name: name.trim(), text });

export function formOf({ suite, specification, specificationLanguage, problemYaml }: DraftView): SuiteForm {
  const keys = new Map(suite.tests.map(({ name }) => [name, newKey()]));
  const tests = suite.tests.map((test) => ({
    ...test,
    key: keys.get(test.name)!,
    requires: test.requires.map((name) => keys.get(name)!),
    scenarios: test.scenarios?.map((scenario) => ({ ...scenario, key: newKey() })),
  }));
  return {
    specification,
    specificationLanguage,
    problemYaml,
    languages: suite.languages ?? ["typescript"],
    allow: suite.allow,
    withhold: suite.withhold?.join(", ") ?? "",
    files: keyed(suite.files),
    drivers: keyed(suite.drivers),
    tests,
  };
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

type Part = ("suite" | keyof ProblemView)[];

/** Each is saved whole. */
const PARTS: Part[] = [["suite"], ["specification", "specificationLanguage"], ["problemYaml"]];

type Parts = Record<Part[number], unknown>;

const differ = (part: Part, a: Parts, b: Parts): boolean => part.some((field) => !isSameJson(a[field], b[field]));

/** The body that saves what differs from `saved`, but for the revision. */
export function editOf(form: SuiteForm, saved: SuiteForm): object {
  const [now, then] = [form, saved].map((each) => ({ ...each, suite: savedSuite(each) }));
  const fields = PARTS.filter((part) => differ(part, now, then)).flat();
  return Object.fromEntries(fields.map((field) => [field, now[field]]));
}

/** The parts of the form that others changed between two drafts, and that `edit` leaves alone. */
export function changedByOthers(before: DraftView, after: DraftView, edit: object): Partial<SuiteForm> {
  const theirs = PARTS.filter((part) => !(part[0] in edit) && differ(part, before, after)).flat();
  const { specification, specificationLanguage, problemYaml, ...suite } = formOf(after);
  return {
    ...(theirs.includes("suite") && suite),
    ...(theirs.includes("specification") && { specification, specificationLanguage }),
    ...(theirs.includes("problemYaml") && { problemYaml }),
  };
}

/** What is at its default is left out, so that a suite that never named it stays the same. */
function savedSuite({ languages, allow, withhold, files, drivers, tests }: SuiteForm): object {
  const withheld = withhold.split(/[\s,;]+/).filter(Boolean);
  return {
    formatVersion: 1,
    ...(!isSameJson(languages, ["typescript"]) && { languages }),
    allow,
    ...(withheld.length > 0 && { withhold: withheld }),
    ...(files.length > 0 && { files: files.map(savedFile) }),
    ...(drivers.length > 0 && { drivers: drivers.map(savedFile) }),
    tests: tests.map((test) => savedTest(test, tests)),
  };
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
    inputs: listOf(test.inputs),
    reach: test.reach && savedReach(test.reach),
    // Even an untouched one is sent, so that what it lacks is marked at its fields.
    cost: test.cost || test.property === "cost" ? savedCost(test.cost ?? {}) : undefined,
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
  const checkOf = (test: object): object => ({ ...test, name: null, points: null, visibility: null, requires: null });
  return tests.some((test) => isSameJson(checkOf(savedTest(test, tests)), checkOf(wanted)));
}

export function totalOf(tests: FormTest[]): number {
  return tests.reduce((sum, { points }) => sum + Math.round((Number(points) || 0) * 100), 0) / 100;
}

/** The fields of a suite that show their own errors. */
const RULES = ["languages", "withhold", "files", "drivers"];

/** Names such as `specification`, `drivers.7`, `files.8.name`, `12`, `12.points` and `12.scenarios.15.repeat`. The rest goes under `""`. */
export function errorsOf(flaws: Flaw[], form: SuiteForm): Errors {
  const errors: Errors = {};
  for (const { field, message } of flaws) {
    const [root, list, index, ...rest] = field.split(".");
    const test = list === "tests" ? form.tests[Number(index)] : undefined;
    if (test && rest[0] === "scenarios" && rest[1]) rest[1] = String(test.scenarios?.[Number(rest[1])]?.key);
    const file = list === "files" || list === "drivers" ? form[list][Number(index)] : undefined;
    const rule = file
      ? [list, file.key, ...rest.filter((part) => part === "name")].join(".")
      : RULES.includes(list)
        ? list
        : "";
    const name = test ? [test.key, ...rest].join(".") : root === "suite" ? rule : root;
    errors[name] = errors[name] ? `${errors[name]}\n${message}` : message;
  }
  return errors;
}

/** By the drivers' keys: where a check of `checked` found errors, in those that have not been edited since. */
export function driverMarksOf(flaws: Flaw[], checked: SuiteForm, form: SuiteForm): Record<number, Diagnostic[]> {
  const marks = checked.drivers.map((driver, index) => {
    const own = form.drivers.includes(driver) ? flaws.filter(({ field }) => field === `suite.drivers.${index}`) : [];
    return [driver.key, own.flatMap(({ at, message }) => (at ? { ...at, message } : []))];
  });
  return Object.fromEntries(marks);
}

/** Those of a check of `checked` whose fields still hold what was checked. */
export function standingErrors(errors: Errors, checked: SuiteForm, form: SuiteForm): Errors {
  return Object.fromEntries(
    Object.entries(errors).filter(([name]) => isSameJson(valueAt(checked, name), valueAt(form, name))),
  );
}

/** `name` is an error's. */
function valueAt(form: SuiteForm, name: string): unknown {
  if (name === "specification") return [form.specification, form.specificationLanguage];
  if (name === "problemYaml" || name === "withhold" || name === "files" || name === "drivers") return form[name];
  if (name === "languages") return [form.languages, form.tests.map(({ property }) => property)];
  if (name === "") return form;
  const [key, field, scenarioKey] = name.split(".");
  if (key === "files" || key === "drivers") return form[key].find((file) => file.key === Number(field));
  const test = form.tests.find((other) => other.key === Number(key));
  if (field === "driver") return [test?.driver, form.languages, form.drivers.map((file) => file.name)];
  if (field === "memory") return [test?.memory, form.languages];
  if (field === "requires" || field === "cost") return [test?.[field], test?.property];
  if (field === "scenarios" && scenarioKey) return test?.scenarios?.find((other) => other.key === Number(scenarioKey));
  return field ? test?.[field as keyof FormTest] : test;
}

/** The errors of a part of the form, by their names within it. Its own is under `""`. */
export function errorsIn(errors: Errors, part: number | string): Errors {
  const inside = Object.entries(errors).filter(([name]) => `${name}.`.startsWith(`${part}.`));
  return Object.fromEntries(inside.map(([name, message]) => [name.slice(`${part}.`.length), message]));
}

// A draft as the form holds it. Numbers stay as they were typed, and the server judges them.
// Each test and scenario keeps all the fields that it came with, whether or not the form shows them.
import type { Flaw, Language, ScenarioTemplate, SourceFile, Test } from "../../../../../grader/formats.ts";
import type { ProblemView } from "../../../../../server/suites/content.ts";
import type { DraftView } from "../../../../../server/suites/drafts.ts";
import { savedReach, type FormReach } from "./reach-model.ts";
import { isSameJson } from "./suite-changes.ts";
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

export type FormFile = SourceFile & { key: number };

export interface SuiteForm extends ProblemView {
  languages: Language[];
  allow: string[] | null;
  /** As typed, with commas or spaces between the names. */
  withhold: string;
  files: FormFile[];
  tests: FormTest[];
}

/** Messages by field. Tests and scenarios go by their keys, so a message stays with them when they move. */
export type Errors = Record<string, string | undefined>;

let lastKey = 0;
export const newKey = (): number => ++lastKey;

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
    files: suite.files?.map((file) => ({ ...file, key: newKey() })) ?? [],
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
function savedSuite({ languages, allow, withhold, files, tests }: SuiteForm): object {
  const withheld = withhold.split(/[\s,;]+/).filter(Boolean);
  return {
    formatVersion: 1,
    ...(!isSameJson(languages, ["typescript"]) && { languages }),
    allow,
    ...(withheld.length > 0 && { withhold: withheld }),
    ...(files.length > 0 && { files: files.map(({ name, text }) => ({ name: name.trim(), text })) }),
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
  const checkOf = (test: object): object => ({ ...test, name: null, points: null, visibility: null, requires: null });
  return tests.some((test) => isSameJson(checkOf(savedTest(test, tests)), checkOf(wanted)));
}

export function totalOf(tests: FormTest[]): number {
  return tests.reduce((sum, { points }) => sum + Math.round((Number(points) || 0) * 100), 0) / 100;
}

/** The fields of a suite that show their own errors. */
const RULES = ["languages", "withhold", "files"];

/** Names such as `specification`, `files.7`, `12`, `12.points` and `12.scenarios.15.repeat`. The rest goes under `""`. */
export function errorsOf(flaws: Flaw[], { tests, files }: SuiteForm): Errors {
  const errors: Errors = {};
  for (const { field, message } of flaws) {
    const [root, list, index, ...rest] = field.split(".");
    const test = list === "tests" ? tests[Number(index)] : undefined;
    if (test && rest[0] === "scenarios" && rest[1]) rest[1] = String(test.scenarios?.[Number(rest[1])]?.key);
    const rule = list === "files" && index ? `files.${files[Number(index)]?.key}` : RULES.includes(list) ? list : "";
    const name = test ? [test.key, ...rest].join(".") : root === "suite" ? rule : root;
    errors[name] = errors[name] ? `${errors[name]}\n${message}` : message;
  }
  return errors;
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
  if (name === "problemYaml" || name === "withhold" || name === "files") return form[name];
  if (name === "languages") return [form.languages, form.tests.map(({ property }) => property)];
  if (name === "") return form;
  const [key, field, scenarioKey] = name.split(".");
  if (key === "files") return form.files.find((file) => file.key === Number(field));
  const test = form.tests.find((other) => other.key === Number(key));
  if (field === "memory") return [test?.memory, form.languages];
  if (field === "scenarios" && scenarioKey) return test?.scenarios?.find((other) => other.key === Number(scenarioKey));
  return field ? test?.[field as keyof FormTest] : test;
}

/** The errors of a part of the form, by their names within it. Its own is under `""`. */
export function errorsIn(errors: Errors, part: number | string): Errors {
  const inside = Object.entries(errors).filter(([name]) => `${name}.`.startsWith(`${part}.`));
  return Object.fromEntries(inside.map(([name, message]) => [name.slice(`${part}.`.length), message]));
}

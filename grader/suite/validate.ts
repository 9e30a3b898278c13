import { Rejection, type Diagnostic } from "../program/diagnostic.ts";
import { LANGUAGE_NAMES, languageOf, type Language } from "../program/source-files.ts";
import { findJdk, INSTALL_A_JDK, MissingJdk } from "../support/jdk.ts";
import { count, joinWords } from "../support/phrases.ts";
import { UsageError } from "../support/usage-error.ts";
import { materialsIn, type Assignment } from "./assignment.ts";
import { blamed, loadPlannable, specificationPath } from "./blame.ts";
import { compileFor } from "./compile-submission.ts";
import { driverKey } from "./drivers.ts";
import { loadExamples, type Example, type Examples, type WrongExample } from "./examples.ts";
import { grade } from "./grade.ts";
import { findIdleRules } from "./idle-rules.ts";
import { planCheck } from "./plan.ts";
import { holds, type GradeReport } from "./report.ts";
import { languagesOf, rulesOf } from "./rules.ts";
import { SOURCE_EXTENSION } from "./source-folders.ts";
import type { Test } from "./suite.ts";
import { findUntestedOrderings } from "./untested-orderings.ts";

export interface Validation {
  name: string;
  ok: boolean;
  /** What is wrong, a line each; or what was shown. Its last line says what was skipped, if anything was. */
  message: string;
  warnings: string[];
}

export interface ValidateOptions {
  /** Checks this one alone, of an assignment that takes it. */
  language?: Language;
  /** Gets each wrong solution's report, which has the tests that it must fail. */
  onWrong?(example: WrongExample, report: GradeReport): void;
}

const ONE_REFERENCE =
  "There is only one reference. Add one that chooses otherwise where the statement leaves a choice, to show that the suite accepts more than one design.";

const PLACES: Record<Language, { starter: string; solutions: string }> = {
  typescript: { starter: "starter.ts", solutions: "solutions/" },
  java: { starter: "java/starter", solutions: "java/solutions/" },
};

/** Shows that an assignment's suite tells its right solutions from its wrong ones, in each language that it takes. */
export async function validate(nameOrFolder: string, options: ValidateOptions = {}): Promise<Validation> {
  try {
    const assignment = loadPlannable(nameOrFolder);
    return await new Validator(nameOrFolder, assignment, loadExamples(nameOrFolder), options).run().catch((error) => {
      throw error instanceof UsageError ? blamed(nameOrFolder, assignment, error) : error;
    });
  } catch (error) {
    return unchecked(nameOrFolder, error);
  }
}

/** For an assignment that could not be checked. It throws an error that is the grader's own fault. */
export function unchecked(name: string, error: unknown): Validation {
  if (error instanceof UsageError) return { name, ok: false, message: error.message, warnings: [] };
  if (!(error instanceof MissingJdk)) throw error;
  return {
    name,
    ok: false,
    message: `Skipped all of it, as its specification is in Java. ${INSTALL_A_JDK}`,
    warnings: [],
  };
}

function compiledWith([first, ...others]: string[]): string {
  return `(Compiled with ${first}${others.length > 0 ? ` and ${count(others.length, "other")}` : ""}.)`;
}

class Validator {
  private readonly errors: string[] = [];
  private readonly failedBySomething = new Set<string>();
  /** By a compiler's complaint about a driver or a given file: the examples with which it came. */
  private readonly inStaffFiles = new Map<string, Set<string>>();
  private readonly taken: Language[];
  private readonly wanted: Language[];
  private readonly checked: Language[];

  constructor(
    private readonly nameOrFolder: string,
    private readonly assignment: Assignment,
    private readonly examples: Examples,
    private readonly options: ValidateOptions,
  ) {
    this.taken = languagesOf(assignment.suite);
    this.wanted = this.taken.filter((language) => language === (options.language ?? language));
    this.checked = this.wanted.filter((language) => language !== "java" || findJdk());
  }

  async run(): Promise<Validation> {
    const { errors, taken, wanted, checked } = this;
    const { name } = this.assignment;
    if (wanted.length === 0)
      return { name, ok: true, message: `It does not take ${LANGUAGE_NAMES[this.options.language!]}.`, warnings: [] };

    if (this.assignment.suite.visibleOnly)
      errors.push("Its suite.yaml is a student's copy, with the visible tests only.");
    for (const { file, source } of [...this.examples.references, ...this.examples.wrong]) {
      const language = languageOf(source);
      if (!taken.includes(language))
        errors.push(`${file} is in ${LANGUAGE_NAMES[language]}. Add ${language} to the languages in suite.yaml.`);
    }
    const shown = [];
    for (const language of checked) shown.push(await this.checkLanguage(language));
    const skipped = wanted.length > checked.length ? [this.describeSkipped()] : [];

    errors.unshift(...[...this.inStaffFiles].map(([complaint, files]) => `${complaint} ${compiledWith([...files])}`));

    const ok = errors.length === 0 && checked.length > 0;
    const message = [...(ok ? shown : errors), ...skipped].join("\n");
    return { name, ok, message, warnings: ok ? [...(await this.findIdleTests()), ...this.findWeakSpots()] : [] };
  }

  private findWeakSpots(): string[] {
    const { problem, suite } = this.assignment;
    const used = suite.tests.flatMap(({ driver }) => (driver === undefined ? [] : driverKey(driver)));
    const unused = (suite.drivers ?? []).filter(({ name }) => !used.includes(driverKey(name)));
    const hasTwo = this.taken.some((language) => this.examplesIn(language).references.length > 1);
    return [
      ...findIdleRules(this.assignment).map(
        ({ line, message }) =>
          `${specificationPath(this.nameOrFolder, problem)}${line ? `, line ${line}` : ""}: ${message}`,
      ),
      ...unused.map(
        ({ name }) => `drivers/${name}: No test uses this driver. Name it in a test's driver, or delete it.`,
      ),
      ...findUntestedOrderings(suite, this.examples.references),
      ...(hasTwo ? [] : [ONE_REFERENCE]),
    ];
  }

  private examplesIn(language: Language): Examples {
    const isIn = ({ source }: Example): boolean => languageOf(source) === language;
    return { references: this.examples.references.filter(isIn), wrong: this.examples.wrong.filter(isIn) };
  }

  private starterIn(language: Language): Example {
    return { file: PLACES[language].starter, source: materialsIn(language, this.assignment).starter };
  }

  private describeSkipped(): string {
    const { references, wrong } = this.examplesIn("java");
    return `Skipped Java's starter, ${count(references.length, "reference")} and ${count(wrong.length, "wrong solution")}. ${INSTALL_A_JDK}`;
  }

  /** Returns what it has shown, if it adds no error. */
  private async checkLanguage(language: Language): Promise<string> {
    const { errors } = this;
    const { references, wrong } = this.examplesIn(language);
    if (references.length === 0)
      errors.push(`There is no reference solution: put one in ${PLACES[language].solutions}.`);
    for (const { file, source } of references) {
      const missed = (await this.grade(file, source))?.tests.find((test) => !holds(test));
      if (missed && this.fitsDriver(file, source, missed.name))
        errors.push(`${file} does not pass "${missed.name}": ${missed.message}`);
    }
    await this.checkStarter(language);
    for (const example of wrong) await this.checkWrong(example);

    const which = language === "typescript" && this.taken.length === 1 ? "" : ` in ${LANGUAGE_NAMES[language]}`;
    return `Full marks for ${count(references.length, "reference")}${which}, none for the starter, and ${count(wrong.length, "wrong solution")} caught.`;
  }

  private async checkStarter(language: Language): Promise<void> {
    const { file, source } = this.starterIn(language);
    if (languageOf(source) !== language) {
      this.errors.push(`There is no ${LANGUAGE_NAMES[language]} starter: put one in ${file}.`);
      return;
    }
    const earned = (await this.grade(file, source))?.tests.filter(({ score }) => score > 0) ?? [];
    if (earned.length > 0)
      this.errors.push(
        `${file} earns points in ${joinWords(earned.map(({ name }) => `"${name}"`))}. Make such a test require one that the starter fails.`,
      );
  }

  /** Null when the source is rejected. */
  private async grade(
    file: string,
    source: string,
    tests: Test[] = this.assignment.suite.tests,
  ): Promise<GradeReport | null> {
    const report = await grade(source, {
      problem: this.assignment.problem,
      suite: { ...this.assignment.suite, tests },
    });
    this.report(file, report.diagnostics);
    for (const { name, verdict } of report.tests) if (verdict === "failed") this.failedBySomething.add(name);
    return report.diagnostics.length > 0 ? null : report;
  }

  /** A misfit with a driver that students do not see only fails its test, so the report has no diagnostics for it. */
  private fitsDriver(file: string, source: string, testName: string): boolean {
    const { problem, suite } = this.assignment;
    const test = suite.tests.find(({ name }) => name === testName)!;
    try {
      if (test.driver !== undefined) compileFor(source, planCheck(problem, test), rulesOf(suite));
      return true;
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      this.report(file, error.diagnostics);
      return false;
    }
  }

  /** They came when the example at `path` was compiled. */
  private report(path: string, diagnostics: Diagnostic[]): void {
    const { files, drivers } = this.assignment.suite;
    for (const { file, line, column, message } of diagnostics) {
      const isIn = (staffFiles: typeof files): boolean => staffFiles?.some(({ name }) => name === file) ?? false;
      const folder = isIn(files) ? "given" : isIn(drivers) ? "drivers" : null;
      const own = file === undefined || SOURCE_EXTENSION.test(path) ? path : `${path}/${file}`;
      const complaint = `${folder ? `${folder}/${file}` : own}:${line}:${column}: ${message}`;
      if (folder) this.inStaffFiles.set(complaint, (this.inStaffFiles.get(complaint) ?? new Set<string>()).add(path));
      else this.errors.push(complaint);
    }
  }

  /** Runs only the tests that it must fail, and those that they require. */
  private async checkWrong(example: WrongExample): Promise<void> {
    const { file, source, fails } = example;
    const { tests } = this.assignment.suite;
    const unknown = fails.find((name) => !tests.some((test) => test.name === name));
    if (fails.length === 0)
      this.errors.push(`${file} does not say which test it must fail. Add a line: // fails: NAME`);
    else if (unknown !== undefined)
      this.errors.push(`${file} must fail "${unknown}", but the suite has no test of that name.`);
    else {
      const needed = new Set(fails);
      for (const test of tests.toReversed())
        if (needed.has(test.name)) for (const required of test.requires) needed.add(required);
      const report = await this.grade(
        file,
        source,
        tests.filter(({ name }) => needed.has(name)),
      );
      for (const { name, verdict, message, trace } of report?.tests ?? []) {
        if (verdict === "failed" && !trace) this.fitsDriver(file, source, name);
        if (!fails.includes(name) || verdict === "failed") continue;
        const earlier = verdict === "skipped" ? report!.tests.find((test) => test.verdict === "failed") : undefined;
        const why = earlier ? `It fails "${earlier.name}" first: ${earlier.message}` : message;
        this.errors.push(`${file} must fail "${name}", but that test is ${verdict}: ${why}`);
      }
      if (report) this.options.onWrong?.(example, report);
    }
  }

  /**
   * Each test is tried on its own, since what it requires would usually keep a wrong solution from reaching it.
   * With a language left out, none can be said to be idle.
   */
  private async findIdleTests(): Promise<string[]> {
    if (this.checked.length < this.taken.length) return [];
    const candidates = this.checked.flatMap((language) => [
      this.starterIn(language),
      ...this.examplesIn(language).wrong,
    ]);
    const idle = (): Test[] => this.assignment.suite.tests.filter(({ name }) => !this.failedBySomething.has(name));
    for (const { file, source } of candidates) {
      if (idle().length > 0)
        await this.grade(
          file,
          source,
          idle().map((test) => ({ ...test, requires: [] })),
        );
    }
    return idle().map(
      ({ name }) =>
        `Nothing fails "${name}". Add a wrong solution that does, to show that the test can catch something.`,
    );
  }
}

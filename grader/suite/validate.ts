import { count, joinWords } from "../support/phrases.ts";
import { UsageError } from "../support/usage-error.ts";
import type { Assignment } from "./assignment.ts";
import { loadAssignment } from "./catalog.ts";
import { loadExamples, type Examples, type WrongExample } from "./examples.ts";
import { grade } from "./grade.ts";
import { plannableSuite } from "./plan.ts";
import { holds, type GradeReport } from "./report.ts";
import type { Test } from "./suite.ts";

export interface Validation {
  name: string;
  ok: boolean;
  /** What is wrong, a line each; or what was shown. */
  message: string;
  warnings: string[];
}

/** Shows that an assignment's suite tells its right solutions from its wrong ones. */
export async function validate(nameOrFolder: string): Promise<Validation> {
  try {
    return await new Validator(loadAssignment(nameOrFolder, plannableSuite), loadExamples(nameOrFolder)).run();
  } catch (error) {
    if (error instanceof UsageError) return { name: nameOrFolder, ok: false, message: error.message, warnings: [] };
    throw error;
  }
}

class Validator {
  private readonly errors: string[] = [];
  private readonly failedBySomething = new Set<string>();

  constructor(
    private readonly assignment: Assignment,
    private readonly examples: Examples,
  ) {}

  async run(): Promise<Validation> {
    const { assignment, errors } = this;
    const { references, wrong } = this.examples;
    if (references.length === 0) errors.push("There is no reference solution: put one in solutions/.");
    for (const { file, source } of references) {
      const missed = (await this.grade(file, source))?.tests.find((test) => !holds(test));
      if (missed) errors.push(`${file} does not pass "${missed.name}": ${missed.message}`);
    }
    const earned = (await this.grade("starter.ts", assignment.starter))?.tests.filter(({ score }) => score > 0) ?? [];
    if (earned.length > 0)
      errors.push(
        `starter.ts earns points in ${joinWords(earned.map(({ name }) => `"${name}"`))}. Make such a test require one that the starter fails.`,
      );
    for (const example of wrong) await this.checkWrong(example);

    const shown = `Full marks for ${count(references.length, "reference")}, none for the starter, and ${count(wrong.length, "wrong solution")} caught.`;
    const ok = errors.length === 0;
    return {
      name: assignment.name,
      ok,
      message: ok ? shown : errors.join("\n"),
      warnings: ok ? await this.findIdleTests() : [],
    };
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
    for (const { line, column, message } of report.diagnostics)
      this.errors.push(`${file}:${line}:${column}: ${message}`);
    for (const { name, verdict } of report.tests) if (verdict === "failed") this.failedBySomething.add(name);
    return report.diagnostics.length > 0 ? null : report;
  }

  /** Runs only the tests that it must fail, and those that they require. */
  private async checkWrong({ file, source, fails }: WrongExample): Promise<void> {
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
      for (const { name, verdict, message } of report?.tests ?? []) {
        if (fails.includes(name) && verdict !== "failed")
          this.errors.push(`${file} must fail "${name}", but that test is ${verdict}: ${message}`);
      }
    }
  }

  /** Each test is tried on its own, since what it requires would usually keep a wrong solution from reaching it. */
  private async findIdleTests(): Promise<string[]> {
    const candidates = [{ file: "starter.ts", source: this.assignment.starter }, ...this.examples.wrong];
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

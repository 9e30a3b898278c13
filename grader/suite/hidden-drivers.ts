// Students may read a driver only if a visible test uses it. Any other stays hidden even when its test's result is shown.
import { languageOfFile, type Language, type SourceFile } from "../program/source-files.ts";
import { withoutDriver } from "../trace/programs/without-driver.ts";
import { driverKey, findDriver } from "./drivers.ts";
import type { TestResult } from "./report.ts";
import type { Suite } from "./suite.ts";

type Tests = Pick<Suite, "tests" | "drivers">;

declare const visible: unique symbol;

/** Only `visibleDrivers` makes one, so a field of this type cannot be given a hidden driver by mistake. */
export type VisibleDriver = SourceFile & { readonly [visible]: true };

function isVisible({ name }: SourceFile, { tests }: Tests): boolean {
  return tests.some(
    ({ driver, visibility }) =>
      visibility === "visible" && driver !== undefined && driverKey(driver) === driverKey(name),
  );
}

export function visibleDrivers(suite: Tests): VisibleDriver[] {
  return (suite.drivers ?? []).filter((file): file is VisibleDriver => isVisible(file, suite));
}

export function hiddenDrivers(suite: Tests, language: Language): SourceFile[] {
  return (suite.drivers ?? []).filter((file) => languageOfFile(file.name) === language && !isVisible(file, suite));
}

/** Undefined if the test has no driver, or one that students may read. */
export function hiddenDriverOf(testName: string, suite: Tests, language: Language): SourceFile | undefined {
  const driver = suite.tests.find(({ name }) => name === testName)?.driver;
  return driver === undefined ? undefined : findDriver(driver, language, hiddenDrivers(suite, language));
}

/** A test's result as students may see it. If the test failed with a trace, that must be in it. */
export function withoutHiddenDriver(result: TestResult, suite: Tests, language: Language): TestResult {
  const driver = hiddenDriverOf(result.name, suite, language);
  return driver ? withoutDriver(result, driver.name) : result;
}

/** The visible tests and their drivers, for work whose every word may reach a student. */
export function visiblePartOf(suite: Suite): Suite {
  const tests = suite.tests.filter(({ visibility }) => visibility === "visible");
  return { ...suite, tests, drivers: suite.drivers && visibleDrivers(suite) };
}

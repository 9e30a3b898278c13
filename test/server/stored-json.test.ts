import { expect, test } from "vitest";
import { z } from "zod";
import { listAssignments, loadAssignment } from "../../grader/formats.ts";
import {
  readStoredContent,
  readStoredFlaws,
  readStoredProgress,
  readStoredReport,
  readStoredSuite,
  readVersioned,
} from "../../server/storage/stored-json.ts";
import { reportOf, testResult } from "../support/graded-work.ts";

test("each assignment of the catalog opens as it was stored", () => {
  for (const name of listAssignments()) {
    const { problem, suite } = loadAssignment(name);
    const stored = JSON.stringify({ problem, suite });
    expect(JSON.stringify(readStoredContent(JSON.parse(stored)))).toBe(stored);
  }
});

test("fields that this release does not know are kept", () => {
  const failed = { ...testResult("A", "failed"), trace: { kind: "new", later: [1] }, later: true };
  const report = { ...reportOf(0), diagnostics: [{ message: "No", file: "A.java" }], tests: [failed], later: 1 };
  expect(readStoredReport(structuredClone(report))).toEqual(report);
});

test("the rules for new input do not apply to what is stored", () => {
  const twice = { name: "", points: 1e6, visibility: "hidden", property: "retired", budget: -1, requires: ["?"] };
  const suite = { formatVersion: 1, allow: ["Retired"], tests: [twice, twice] };
  expect(readStoredSuite(suite)).toEqual(suite);
});

test.for<[unknown, string]>([
  [{ formatVersion: 2 }, "a newer release of Interleave wrote it in format 2, and this one reads up to format 1"],
  [{ ...reportOf(1), formatVersion: 0 }, "there is no upgrade from format 0"],
  [{ ...reportOf(1), formatVersion: "1" }, "it has no formatVersion"],
  [null, "it has no formatVersion"],
  [{ ...reportOf(1), tests: "Secret" }, 'its field "tests" is damaged'],
  [{ ...reportOf(1), tests: [{ ...testResult("A", "passed"), visibility: "Secret" }] }, '"tests.0.visibility"'],
])("the report %j is refused with the cause, and none of its text", ([stored, cause]) => {
  expect(() => readStoredReport(stored)).toThrow(cause);
  expect(() => readStoredReport(stored)).toThrow(/^The stored report cannot be read: (?!.*Secret)/);
});

test("what has no version is checked too", () => {
  expect(readStoredProgress(null)).toEqual([]);
  expect(() => readStoredProgress([{}])).toThrow("The stored progress cannot be read");
  expect(() => readStoredFlaws({})).toThrow("The stored list of flaws cannot be read: it is damaged");
});

test("an old value goes through each later upgrade, in order", () => {
  const adding = (step: number) => (old: object) => ({ steps: [...(old as { steps: number[] }).steps, step] });
  const format = { name: "example", version: 3, upgrades: { 1: adding(1), 2: adding(2) }, shape: z.object({}) };
  const steps = [1, 2, 3].map((formatVersion) => readVersioned(format, { formatVersion, steps: [] }));
  expect(steps).toEqual([[1, 2], [2], []].map((steps) => ({ formatVersion: 3, steps })));
});

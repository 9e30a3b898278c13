// The grader's machine under `memory: c11`, against known results and against the axioms.
import { describe, expect, test } from "vitest";
import { runProgram } from "../../grader/index.ts";
import { expectAgreement, expectAgreementOnSeeds } from "./compare.ts";
import { FAMILIES } from "./generate.ts";
import { KNOWN, RACES, TEXTBOOK } from "./known-results.ts";
import { parse } from "./litmus.ts";
import { sourceOf } from "./machine.ts";

test.each(TEXTBOOK)("$name: allowed is $isAllowed", async ({ program, outcome, isAllowed }) => {
  const { verdict, message } = await runProgram(sourceOf(parse(program), outcome), { memory: "c11" });
  expect(verdict, message).toBe(isAllowed ? "failed" : "proved");
  if (isAllowed) expect(message).toContain(outcome);
});

describe("the machine has just the outcomes and races that the axioms give", () => {
  test.each([...KNOWN, ...RACES])("$program", ({ program }) => expectAgreement(program));
  test.each(Object.keys(FAMILIES))("generated programs: %s", (family) => expectAgreementOnSeeds(family, 1, 6));
});

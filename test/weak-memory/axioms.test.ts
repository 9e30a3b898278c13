// The enumeration is what the machine is held to, so it is itself held to known results.
import { expect, test } from "vitest";
import { behaviourByAxioms } from "./axioms.ts";
import { KNOWN, RACES } from "./known-results.ts";
import { parse } from "./litmus.ts";

test.each(KNOWN)("$name: allowed is $isAllowed", ({ program, outcome, isAllowed }) => {
  const { outcomes } = behaviourByAxioms(parse(program));
  expect(outcomes.length).toBeGreaterThan(0);
  expect(outcomes.some((found) => found.includes(outcome))).toBe(isAllowed);
});

test.each(RACES)("$program: a race is $hasRace", ({ program, hasRace }) => {
  expect(behaviourByAxioms(parse(program)).hasRace).toBe(hasRace);
});

test("an outcome has each thread's results, and the last values", () => {
  const { outcomes } = behaviourByAxioms(parse("set p 1; set x 1 rel | get x acq; if 1 get p"));
  expect(outcomes).toEqual(["|0 -|x=1 p=1", "|1 1|x=1 p=1"]);
});

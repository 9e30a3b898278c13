import { expect } from "vitest";
import { behaviourByAxioms } from "./axioms.ts";
import { generate } from "./generate.ts";
import { parse } from "./litmus.ts";
import { behaviourOnMachine } from "./machine.ts";

export function expectAgreement(program: string): void {
  const litmus = parse(program);
  expect(behaviourOnMachine(litmus), program).toEqual(behaviourByAxioms(litmus));
}

export function expectAgreementOnSeeds(family, first: number, last: number): void {
  for (let seed = first; seed <= last; seed++) expectAgreement(generate(family, seed));
}

// What a trial of mutants has found so far. It is plain JSON and holds all of the trial's state, so that a trial can
// stop after any step and go on in another process.
import { languageOf } from "../program/source-files.ts";
import { count } from "../support/phrases.ts";
import type { ChangedLine } from "../typescript/mutate.ts";
import type { Assignment } from "./assignment.ts";
import type { Example } from "./examples.ts";
import type { Test } from "./suite.ts";

/** A mutant that keeps full marks, and yet fails a deeper search. */
export interface Escape {
  reference: string;
  line: number;
  description: string;
  changes: ChangedLine[];
  /** Why it is wrong: what `test` says of it. */
  message: string;
  /** The mutant fails it, and every reference passes. Escapes that one test catches share it, name and all. */
  test: Test;
}

export interface MutatedReference {
  file: string;
  /** Why it has no mutants, such as a test that it fails itself. */
  flaw: string | null;
  /** Those that do not compile count here, and nowhere else. */
  mutants: number;
  tried: number;
}

export interface MutantFindings {
  formatVersion: 1;
  /** Those that have been graded. All are, before the first mutant is. */
  references: MutatedReference[];
  /** They lose points. */
  caught: number;
  /** They keep full marks and pass the deeper search, so they may well be correct. */
  survived: number;
  /** The grader ran out of time or memory. */
  unfinished: number;
  escapes: Escape[];
}

export interface MutantTask {
  assignment: Pick<Assignment, "problem" | "suite">;
  references: Example[];
  findings: MutantFindings;
}

export type Fate = "uncompiled" | "caught" | "survived" | "unfinished" | Escape;

export const NO_FINDINGS: MutantFindings = {
  formatVersion: 1,
  references: [],
  caught: 0,
  survived: 0,
  unfinished: 0,
  escapes: [],
};

/** The index of the reference whose mutant is next, or -1. */
export function referenceInHand({ references }: MutantFindings): number {
  return references.findIndex(({ tried, mutants }) => tried < mutants);
}

export function isTrialOver({ references, findings }: Omit<MutantTask, "assignment">): boolean {
  return findings.references.length === references.length && referenceInHand(findings) === -1;
}

export function withReference(findings: MutantFindings, reference: Omit<MutatedReference, "tried">): MutantFindings {
  return { ...findings, references: [...findings.references, { ...reference, tried: 0 }] };
}

/** Records what became of the next mutant. */
export function withFate(findings: MutantFindings, fate: Fate): MutantFindings {
  const index = referenceInHand(findings);
  const reference = findings.references[index];
  const next = {
    ...findings,
    references: findings.references.with(index, { ...reference, tried: reference.tried + 1 }),
  };
  if (typeof fate !== "string") return { ...next, escapes: [...next.escapes, fate] };
  return fate === "uncompiled" ? next : { ...next, [fate]: next[fate] + 1 };
}

/** Passes over the next step, which could not be finished. */
export function withoutStep({ references, findings }: MutantTask, cause: string): MutantFindings {
  const ungraded = references.at(findings.references.length);
  if (!ungraded) return withFate(findings, "unfinished");
  return withReference(findings, { file: ungraded.file, flaw: `could not be graded. ${cause}`, mutants: 0 });
}

export function progressOf({ references }: MutantFindings): { tried: number; total: number } {
  const sum = (key: "tried" | "mutants"): number => references.reduce((total, entry) => total + entry[key], 0);
  return { tried: sum("tried"), total: sum("mutants") };
}

export function summaryOf({ caught, survived, unfinished, escapes }: MutantFindings): string {
  const fates = [
    `${caught} caught`,
    `${survived} with no fault found`,
    ...(unfinished > 0 ? [`${unfinished} too costly to judge`] : []),
    `${escapes.length} escaped`,
  ];
  return `${count(caught + survived + unfinished + escapes.length, "mutant")}: ${fates.join(", ")}.`;
}

/** A sentence for each reference that was not mutated. */
export function flawsOf({ references }: MutantFindings): string[] {
  return references.flatMap(({ file, flaw }) => (flaw ? [`${file} was not mutated, as it ${flaw}`] : []));
}

/** The tests that catch the escapes, each once. */
export function testsToAdd({ escapes }: MutantFindings): Test[] {
  return [...new Map(escapes.map(({ test }) => [test.name, test])).values()];
}

/** Mutants are made of references in TypeScript. */
export function canBeMutated({ source }: Example): boolean {
  return languageOf(source) === "typescript";
}

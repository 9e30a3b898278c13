import { isDeepStrictEqual } from "node:util";
import { MissingJdk } from "../support/jdk.ts";
import { UsageError } from "../support/usage-error.ts";
import { changedLines, mutantsOf, type Mutant } from "../typescript/mutate.ts";
import { MUTATION_OPERATORS, weakenOrdering } from "../typescript/mutation-operators.ts";
import type { Example } from "./examples.ts";
import { grade } from "./grade.ts";
import { isUnderC11 } from "./memory-settings.ts";
import {
  referenceInHand,
  testsToAdd,
  withFate,
  withReference,
  type Fate,
  type MutantFindings,
  type MutantTask,
  type MutatedReference,
} from "./mutant-findings.ts";
import { MutantJudge, type Catch, type JudgeOptions } from "./mutant-judge.ts";
import { holds } from "./report.ts";
import type { Test } from "./suite.ts";

/** Bounds a trial's time, however long a reference is. */
const MAX_MUTANTS = 500;

/** Shows how strong a suite is, one step at a time: first each reference is graded, and then each of their mutants. */
export class MutantTrial {
  private judge: MutantJudge | undefined;
  private readonly mutants = new Map<Example, Mutant[]>();

  constructor(
    private readonly subject: Omit<MutantTask, "findings">,
    private readonly options: JudgeOptions = {},
  ) {}

  isAbout({ assignment, references }: MutantTask): boolean {
    return isDeepStrictEqual([assignment, references], [this.subject.assignment, this.subject.references]);
  }

  /** Makes the next step of a trial that is not over. */
  async advance(findings: MutantFindings): Promise<MutantFindings> {
    const ungraded = this.subject.references.at(findings.references.length);
    if (ungraded) return withReference(findings, await this.gradeReference(ungraded));
    return withFate(findings, await this.tryNextMutant(findings));
  }

  private async gradeReference(reference: Example): Promise<Omit<MutatedReference, "tried">> {
    const { file, source } = reference;
    const { diagnostics, tests } = await grade(source, this.subject.assignment, {
      beforeTest: this.options.beforeCheck,
    });
    const missed = tests.find((test) => !holds(test));
    if (!missed) return { file, flaw: null, mutants: this.mutantsOf(reference).length };
    return { file, flaw: diagnostics.length > 0 ? "does not compile." : `fails "${missed.name}".`, mutants: 0 };
  }

  private async tryNextMutant(findings: MutantFindings): Promise<Fate> {
    const { assignment, references } = this.subject;
    const index = referenceInHand(findings);
    const reference = references[index];
    const mutant = this.mutantsOf(reference)[findings.references[index].tried];
    const sound = references.filter((_, other) => findings.references[other].flaw === null).map(({ source }) => source);
    this.judge ??= new MutantJudge(assignment, sound, this.options);
    const place = mutant.file ? `${reference.file}/${mutant.file}` : reference.file;
    // A test that is already on the list is the best catch, as it keeps the list short.
    const added = testsToAdd(findings);
    const first = added.map((test) => ({ origin: test, settings: test }));
    const fate = await this.judge.judge(mutant.source, first).catch((cause: Error) => {
      if (cause instanceof MissingJdk) throw cause;
      const message = `${place}, line ${mutant.line}: ${mutant.description}. ${cause.message}`;
      throw cause instanceof UsageError ? new UsageError(message) : new Error(message, { cause });
    });
    if (typeof fate === "string") return fate;
    return {
      reference: place,
      line: mutant.line,
      description: mutant.description,
      changes: changedLines(reference.source, mutant),
      message: fate.message,
      test: added.includes(fate.origin) ? fate.origin : newTest(fate, [...assignment.suite.tests, ...added]),
    };
  }

  private mutantsOf(reference: Example): Mutant[] {
    if (!this.mutants.has(reference)) {
      const weakens = this.subject.assignment.suite.tests.some(isUnderC11) ? [weakenOrdering] : [];
      const all = mutantsOf(reference.source, [...MUTATION_OPERATORS, ...weakens]);
      const stride = Math.ceil(all.length / MAX_MUTANTS);
      this.mutants.set(
        reference,
        all.filter((_, index) => index % stride === 0),
      );
    }
    return this.mutants.get(reference)!;
  }
}

/** It has a point, or to fail it would cost nothing. It requires its origin, so that it gives the starter none. */
function newTest({ origin, settings }: Catch, others: Test[]): Test {
  let name = `${origin.name}, deeper`;
  for (let copy = 2; others.some((other) => other.name === name); copy++) name = `${origin.name}, deeper ${copy}`;
  return { name, points: 1, visibility: "hidden", ...settings, requires: [origin.name] };
}

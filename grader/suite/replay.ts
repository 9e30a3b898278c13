import { z } from "zod";
import { Assumptions } from "../machine/assumptions.ts";
import type { Problem } from "../problem/problem.ts";
import type { Image } from "../runtime/image.ts";
import { replay } from "../strategies/replay.ts";
import type { Question, Witness } from "../strategies/types.ts";
import { UsageError } from "../support/usage-error.ts";
import { explainWitness } from "../trace/explain.ts";
import type { ReplayRecord } from "../trace/types.ts";
import { failure, NO_COVERAGE, questionOf, type CheckResult } from "./check.ts";
import { compileSubmission, planCheck, type Plan } from "./plan.ts";

const movesSchema = z.array(
  z
    .int()
    .min(0)
    .max(2 ** 20),
);

export const replayRecordSchema = z.object({
  formatVersion: z.literal(1),
  sourceHash: z.string(),
  problem: z.string(),
  property: z.string(),
  memory: z.enum(["sc", "tso"]),
  poolWords: z.int().min(1).nullable(),
  methods: z.array(z.string()).nullable(),
  args: z.string(),
  scenario: z.string(),
  forever: z.boolean(),
  thawed: z.array(z.string()),
  leadIn: movesSchema,
  loop: movesSchema.nullable(),
}) satisfies z.ZodType<ReplayRecord>;

/** Runs a reported failure's schedule again, and judges it afresh. Throws a `Rejection` if the source does not compile. */
export function replayFailure(source: string, problem: Problem, record: ReplayRecord): CheckResult {
  const { question, witness, seconds } = reproduce(problem, record, (plan) => compileSubmission(source, [plan], null));
  return failure(explainWitness(question, witness, problem), { ...NO_COVERAGE, schedules: 1 }, seconds);
}

/** The question and the failing run that a record stands for. Throws a `UsageError` if it does not fit the code. */
export function reproduce(
  problem: Problem,
  record: ReplayRecord,
  imageFor: (plan: Plan) => Image,
): { question: Question; witness: Witness; seconds: number } {
  const { property, memory, poolWords, methods, args, scenario, forever, thawed, leadIn, loop } =
    replayRecordSchema.parse(record);
  const plan = planCheck(problem, {
    property,
    memory,
    poolWords: poolWords ?? undefined,
    methods: methods ?? undefined,
    scenarios: [{ calls: scenario, args, forever }],
  });
  const image = imageFor(plan);
  if (image.program.sourceHash !== record.sourceHash) {
    throw new UsageError(
      "The report is about another version of the source. A schedule fits only the code that it was found on; check the new code afresh.",
    );
  }
  const question = {
    ...questionOf(image, plan, plan.scenarios[0]),
    assumptions: new Assumptions(thawed),
    strictFuel: true,
  };
  const started = performance.now();
  const witness = replay(question, leadIn, loop);
  if (!witness)
    throw new UsageError(
      "The report's schedule does not lead to a failure. It was edited, or made by another version of Interleave or of the problem.",
    );
  return { question, witness, seconds: (performance.now() - started) / 1000 };
}

import { z } from "zod";
import { formatThreads } from "../runtime/scenario.ts";
import { formatValue } from "../runtime/value.ts";
import type { Counterexample } from "../search/finding.ts";
import { FAIRNESS_NAMES, MEMORY_MODEL_NAMES } from "../support/check-names.ts";
import type { ReplayRecord } from "./types.ts";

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
  memory: z.enum(MEMORY_MODEL_NAMES),
  poolWords: z.int().min(1).nullable(),
  methods: z.array(z.string()).nullable(),
  bypass: z.int().min(0).optional(),
  fairness: z.enum(FAIRNESS_NAMES).optional(),
  args: z.string(),
  scenario: z.string(),
  forever: z.boolean(),
  thawed: z.array(z.string()),
  leadIn: movesSchema,
  loop: movesSchema.nullable(),
}) satisfies z.ZodType<ReplayRecord>;

export function recordOf({ question, witness }: Counterexample, problemName: string): ReplayRecord {
  const { scenario, image, known, property, memory, poolWords, methods, bypass, fairness } = question;
  return {
    formatVersion: 1,
    sourceHash: image.program.sourceHash,
    problem: problemName,
    property: property.name,
    memory,
    poolWords,
    methods: methods && [...methods],
    ...(bypass > 0 && { bypass }),
    ...(fairness !== "weak" && { fairness }),
    args: scenario.args.map(formatValue).join(", "),
    scenario: formatThreads(scenario),
    forever: scenario.forever,
    thawed: known.thawed.toSorted(),
    leadIn: witness.leadIn,
    loop: witness.loop,
  };
}

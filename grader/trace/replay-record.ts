import { z } from "zod";
import { formatThreads, type Turn } from "../runtime/scenario.ts";
import { formatValue } from "../runtime/value.ts";
import type { Counterexample } from "../search/finding.ts";
import { FAIRNESS_NAMES, MEASURE_NAMES, MEMORY_MODEL_NAMES, ORDERINGS } from "../support/check-names.ts";
import { findRepeats } from "../support/repeats.ts";
import { packLeadIn } from "./programs/packed-moves.ts";
import type { ReplayRecord } from "./types.ts";

const MAX_TURNS = 5_000_000;
const MAX_PERIOD = 400;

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
  withhold: z.array(z.enum(ORDERINGS)).optional(),
  poolWords: z.int().min(1).nullable(),
  methods: z.array(z.string()).nullable(),
  bypass: z.int().min(0).optional(),
  fairness: z.enum(FAIRNESS_NAMES).optional(),
  mayWait: z.boolean().optional(),
  running: z.int().min(1).optional(),
  args: z.string(),
  before: z
    .array(z.object({ turns: z.array(z.string()), times: z.int().min(1) }))
    .refine(
      (parts) => parts.reduce((sum, { turns, times }) => sum + turns.length * times, 0) <= MAX_TURNS,
      "is too long",
    )
    .optional(),
  seedOfBefore: z.int().optional(),
  scenario: z.string(),
  forever: z.boolean(),
  program: z.object({ driver: z.string().optional(), threadCount: z.int().min(1) }).optional(),
  cost: z
    .object({
      measure: z.enum(MEASURE_NAMES),
      bound: z.number().min(0),
      at: z.string().max(100).optional(),
      lengths: z.array(z.int().min(1)).optional(),
      alone: z.array(z.number()).length(2).optional(),
    })
    .optional(),
  thawed: z.array(z.string()),
  leadIn: movesSchema,
  packedLeadIn: z.string().optional(),
  loop: movesSchema.nullable(),
}) satisfies z.ZodType<ReplayRecord>;

/** Null for a run that is too long to store. */
export function recordOf({ question, witness }: Counterexample, problemName: string): ReplayRecord | null {
  const { scenario, image, known, property, memory, poolWords, methods, bypass, fairness, mayWait, running } = question;
  const leadIn = scenario.program ? packLeadIn(witness.leadIn) : { leadIn: witness.leadIn };
  if (!leadIn) return null;
  return {
    formatVersion: 1,
    sourceHash: image.program.sourceHash,
    problem: problemName,
    property: property.name,
    memory,
    ...(question.withheld && { withhold: [...question.withheld] }),
    poolWords,
    methods: methods && [...methods],
    ...(bypass > 0 && { bypass }),
    ...(fairness !== "weak" && { fairness }),
    ...(mayWait && { mayWait }),
    ...(running > 1 && { running }),
    args: (scenario.program ? scenario.threads[0][0] : scenario).args.map(formatValue).join(", "),
    ...(scenario.before && { before: recordOfWarmUp(scenario.before) }),
    ...(scenario.seedOfBefore !== undefined && { seedOfBefore: scenario.seedOfBefore }),
    scenario: formatThreads(scenario),
    forever: scenario.forever,
    ...(scenario.program && { program: { ...(question.driver && { driver: question.driver }), ...scenario.program } }),
    ...(property.tickLimit && { cost: property.tickLimit }),
    ...(property.limit && { cost: property.limit }),
    thawed: known.thawed.toSorted(),
    ...leadIn,
    loop: witness.loop,
  };
}

function recordOfWarmUp(turns: readonly Turn[]): ReplayRecord["before"] {
  const texts = new Map<Turn, string>();
  for (const turn of new Set(turns))
    texts.set(turn, formatThreads({ threads: [...Array.from({ length: turn.thread }, () => []), turn.calls] }));
  return findRepeats(
    turns.map((turn) => texts.get(turn)!),
    { isSame: Object.is, maxPeriod: MAX_PERIOD, minLength: 4 },
  ).map(({ items, times }) => ({ turns: items, times }));
}

import { z } from "zod";
import {
  explorationWithoutDriver,
  MAX_EXPLORED_MOVES,
  type Exploration,
  type ExploreJob,
  type SourceFile,
  type Trace,
} from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { Refusal } from "../refusal.ts";
import { exploreConfined } from "./explore-confined.ts";

export const movesSchema = z.object({
  keep: z.int().min(0),
  moves: z
    .array(z.int32().min(0))
    .max(MAX_EXPLORED_MOVES, `An exploration can make at most ${MAX_EXPLORED_MOVES} moves`)
    .default([]),
  foundAgain: z.boolean().optional(),
});

/** A stored trace, with all that it was found on. */
export interface Traced extends Omit<ExploreJob["failure"], "record" | "trace"> {
  trace: Trace;
  /** The driver that ran, if the actor may not read it. */
  hidden?: SourceFile;
}

/** The caller checks access. */
export async function exploreTrace(
  actor: Actor,
  { hidden, ...traced }: Traced,
  { keep, moves, foundAgain }: z.output<typeof movesSchema>,
  signal: AbortSignal | undefined,
): Promise<Exploration> {
  const { replay: record, realThreads } = traced.trace;
  if (!record) {
    const message = realThreads
      ? "This failure happened on real threads, whose steps are not known."
      : "This run was too long for its steps to be kept.";
    throw new Refusal("conflict", message);
  }
  const job = { failure: { ...traced, record }, request: { keep, moves, foundAgain } };
  const answer = await exploreConfined(actor.id, job, signal);
  // The reason may quote the driver.
  if ("refused" in answer) throw new Refusal("invalid", hidden ? "The run cannot go on that way." : answer.refused);
  return hidden ? explorationWithoutDriver(answer.exploration, hidden.name) : answer.exploration;
}

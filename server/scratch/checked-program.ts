// What a scratch run and a saved program have in common: a source, how it is checked, and what was found.
import { NO_PROBLEM, type Exploration } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { exploreTrace, movesSchema } from "../exploring/explore-trace.ts";
import { parseInput } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { sourceView, type SourceView } from "../sources.ts";
import { readStoredOutcome, tryReading, UnreadableJson, type ProgramOutcome } from "../storage/stored-json.ts";

export interface ProgramCheck {
  /** Null for failed assertions, uncaught exceptions, deadlock and livelock. */
  property: string | null;
  memory: string;
}

/** As the database holds it. */
interface StoredProgram extends ProgramCheck {
  source: string;
  outcome: unknown;
}

export type ProgramView = SourceView & ProgramCheck;

export type OutcomeView =
  ({ status: "graded" } & Omit<ProgramOutcome, "formatVersion">) | { status: "error"; message: string };

export function programView({ source, property, memory }: StoredProgram): ProgramView {
  return { ...sourceView(source), property, memory };
}

/** One that cannot be read shows as an error, so that the page around it still opens. */
export function outcomeView(stored: unknown): OutcomeView {
  const outcome = tryReading(() => readStoredOutcome(stored));
  if (outcome instanceof UnreadableJson) return { status: "error", message: outcome.message };
  const { verdict, message, diagnostics, trace } = outcome;
  return { status: "graded", verdict, message, diagnostics, trace };
}

/** The caller checks access. */
export function exploreProgram(
  actor: Actor,
  { source, outcome }: StoredProgram,
  input: unknown,
  signal?: AbortSignal,
): Promise<Exploration> {
  const request = parseInput(movesSchema, input);
  const trace = outcome === null ? null : readStoredOutcome(outcome).trace;
  if (!trace) throw new Refusal("conflict", "This program has no failing run to explore.");
  return exploreTrace(actor, { source, problem: NO_PROBLEM, trace }, request, signal);
}

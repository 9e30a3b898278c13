// The caller sends only a test's name and moves. What is run comes from the stored report.
import { z } from "zod";
import {
  hiddenDriverOf,
  isShown,
  languageOf,
  rulesOf,
  type Exploration,
  type Visibility,
} from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { isStaff } from "../access/roles.ts";
import { requireSubmission } from "../access/submissions.ts";
import { parseInput } from "../input.ts";
import { notFound, Refusal } from "../refusal.ts";
import { requireRun } from "../runs/own-runs.ts";
import { database } from "../storage/database.ts";
import { checkedId } from "../storage/storable.ts";
import { readStoredContent, readStoredReport, type StoredContent } from "../storage/stored-json.ts";
import { exploreTrace, movesSchema } from "./explore-trace.ts";

const requestSchema = movesSchema.extend({ test: z.string(), result: z.string().nullish() });

/** A result or a run, as the database holds it. */
interface Graded extends StoredContent {
  source: string;
  report: unknown;
}

/** In the result that counts. Staff may name another. */
export async function exploreSubmission(
  actor: Actor,
  id: string,
  input: unknown,
  signal?: AbortSignal,
): Promise<Exploration> {
  const { submission, role, sight } = await requireSubmission(actor, id);
  const request = parseInput(requestSchema, input);
  if (request.result && !isStaff(role)) throw notFound("result");
  const result = await database().result.findFirst({
    where: { submissionId: id, ...(request.result ? { id: checkedId(request.result, "result") } : { counts: true }) },
    select: { report: true, suiteVersion: { select: { problem: true, suite: true } } },
  });
  if (!result) throw notFound("result");
  return exploreTest(
    actor,
    { source: submission.source, report: result.report, ...result.suiteVersion },
    sight,
    request,
    signal,
  );
}

export async function exploreRun(actor: Actor, id: string, input: unknown, signal?: AbortSignal): Promise<Exploration> {
  const run = await requireRun(actor, id);
  const request = parseInput(requestSchema, input);
  if (request.result) throw notFound("result");
  return exploreTest(actor, run, "visible", request, signal);
}

function exploreTest(
  actor: Actor,
  graded: Graded,
  sight: Visibility,
  request: z.output<typeof requestSchema>,
  signal: AbortSignal | undefined,
): Promise<Exploration> {
  if (!graded.report) throw new Refusal("conflict", "This has not been graded, so there is no trace to explore.");
  const report = readStoredReport(graded.report);
  const test = report.tests.find(({ name, visibility }) => name === request.test && isShown(visibility, sight));
  if (!test) throw notFound("test");
  if (!test.trace) throw new Refusal("conflict", "This test has no failing run to explore.");
  const { source } = graded;
  const { problem, suite } = readStoredContent(graded);
  // Only staff see hidden tests.
  const hidden = sight === "hidden" ? undefined : hiddenDriverOf(test.name, suite, languageOf(source));
  return exploreTrace(actor, { source, problem, ...rulesOf(suite), trace: test.trace, hidden }, request, signal);
}

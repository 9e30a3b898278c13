import { z } from "zod";
import type { Answers, Question } from "../../grader/editor/questions.ts";
import { MAX_SOURCE_LENGTH } from "../../grader/language/limits.ts";
import type { Assignment } from "../../grader/suite/assignment.ts";
import type { Actor } from "../accounts/users.ts";
import { requireAssignment } from "../assignments/access.ts";
import { CapExceeded } from "../confinement/confined-process.ts";
import { WarmProcess } from "../confinement/warm-process.ts";
import { parseInput } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { database } from "../storage/database.ts";

type Answer = Answers[keyof Answers];

const CAPS = { seconds: 15, megabytes: 1024, maxWaiting: 30 };
/** Enough for one of each kind of question and a second tab, and too few to fill the line. */
const MAX_QUESTIONS_EACH = 4;
/** After a source that passed a cap, its sender waits this long, so that others get their turn. */
const PAUSE_AFTER_CAP = 60_000;

// Shared between Next's bundles, like the database.
const shared = globalThis as {
  interleaveEditorHelp?: { compiler: WarmProcess<Question, Answer>; asking: Map<string, number>; paused: Set<string> };
};

const questionSchema = z
  .object({
    ask: z.enum(["errors", "completions", "hover"]),
    source: z.string().max(MAX_SOURCE_LENGTH),
    position: z.int().min(0).default(0),
  })
  .refine(({ source, position }) => position <= source.length, {
    path: ["position"],
    error: "It is past the end of the source",
  });

/** Asks the compiler, in a confined process that is told of no test but the visible ones. */
export async function helpEditor(actor: Actor, assignmentId: string, input: unknown): Promise<Answer> {
  const [latest] = (await requireAssignment(actor, assignmentId, "member")).assignment.suiteVersions;
  const question = parseInput(questionSchema, input);
  if (!latest) throw new Refusal("conflict", "This assignment has no published tests yet.");
  const version = await database().suiteVersion.findUniqueOrThrow({ where: { id: latest.id } });
  const { problem, suite } = version as unknown as Pick<Assignment, "problem" | "suite">;
  const tests = suite.tests.filter(({ visibility }) => visibility === "visible");
  return askInTurn(actor.id, { ...question, problem, suite: { ...suite, tests } });
}

async function askInTurn(userId: string, question: Question): Promise<Answer> {
  const { compiler, asking, paused } = (shared.interleaveEditorHelp ??= {
    compiler: new WarmProcess("dist/grader/editor/entry.js", CAPS),
    asking: new Map<string, number>(),
    paused: new Set<string>(),
  });
  const tooCostly = new Refusal("too-many", "Checking your code took too much time or memory. Try again in a minute.");
  if (paused.has(userId)) throw tooCostly;
  const unanswered = asking.get(userId) ?? 0;
  if (unanswered >= MAX_QUESTIONS_EACH)
    throw new Refusal("too-many", "Wait for the answers to your earlier questions.");
  asking.set(userId, unanswered + 1);
  try {
    return await compiler.ask(question);
  } catch (error) {
    if (!(error instanceof CapExceeded)) throw error;
    paused.add(userId);
    setTimeout(() => paused.delete(userId), PAUSE_AFTER_CAP).unref();
    throw tooCostly;
  } finally {
    const left = asking.get(userId)! - 1;
    if (left > 0) asking.set(userId, left);
    else asking.delete(userId);
  }
}

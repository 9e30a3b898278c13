import { z } from "zod";
import { MAX_SOURCE_LENGTH, type Answers, type Question } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { PAGE_SETTINGS, SharedProcess, TOO_COSTLY } from "../confinement/shared-process.ts";
import { parseInput } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { database } from "../storage/database.ts";
import { readStoredContent } from "../storage/stored-json.ts";

type Answer = Answers[keyof Answers];

// Shared between Next's bundles, like the database.
const shared = globalThis as { interleaveEditorHelp?: SharedProcess<Question, Answer> };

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
export async function helpEditor(
  actor: Actor,
  assignmentId: string,
  input: unknown,
  signal?: AbortSignal,
): Promise<Answer> {
  const [latest] = (await requireAssignment(actor, assignmentId, "member")).assignment.suiteVersions;
  const question = parseInput(questionSchema, input);
  if (!latest) throw new Refusal("conflict", "This assignment has no published tests yet.");
  const version = await database().suiteVersion.findUniqueOrThrow({ where: { id: latest.id } });
  const { problem, suite } = readStoredContent(version);
  const tests = suite.tests.filter(({ visibility }) => visibility === "visible");
  const tooCostly = (): Refusal => new Refusal("too-many", TOO_COSTLY);
  const compiler = (shared.interleaveEditorHelp ??= new SharedProcess(
    "dist/grader/processes/editor.js",
    PAGE_SETTINGS,
    tooCostly,
  ));
  return compiler.ask(actor.id, { ...question, problem, suite: { ...suite, tests } }, signal);
}

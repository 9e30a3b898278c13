import { z } from "zod";
import {
  filesOf,
  languageOf,
  visiblePartOf,
  type Answers,
  type Language,
  type Question,
} from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { PAGE_SETTINGS, SharedProcess, TOO_COSTLY } from "../confinement/shared-process.ts";
import { requireLanguage } from "../grading/require-language.ts";
import { parseInput } from "../input.ts";
import { Refusal, wrongField } from "../refusal.ts";
import { parseUnfinishedSource } from "../sources.ts";
import { database } from "../storage/database.ts";
import { readStoredContent } from "../storage/stored-json.ts";

export type Answer = Answers[keyof Answers];

// Shared between Next's bundles, like the database.
const shared = globalThis as { interleaveEditorHelp?: Partial<Record<Language, SharedProcess<Question, Answer>>> };

const ENTRIES: Record<Language, string> = {
  typescript: "dist/grader/processes/editor.js",
  java: "dist/grader/processes/java-editor.js",
};

const questionSchema = z.object({
  ask: z.enum(["errors", "completions", "hover"]),
  file: z.string().optional(),
  position: z.int().min(0).default(0),
});

type Asked = z.output<typeof questionSchema> & { source: string };

export function parseQuestion(input: unknown): Asked {
  return { ...parseInput(questionSchema, input), source: parseUnfinishedSource(input) };
}

/** The compiler is told of no test but the visible ones, and of no driver but theirs. */
export async function helpEditor(
  actor: Actor,
  assignmentId: string,
  input: unknown,
  signal?: AbortSignal,
): Promise<Answer> {
  const { assignment } = await requireAssignment(actor, assignmentId, "member");
  const [latest] = assignment.suiteVersions;
  const asked = parseQuestion(input);
  if (!latest) throw new Refusal("conflict", "This assignment has no published tests yet.");
  requireLanguage(assignment, languageOf(asked.source));
  const version = await database().suiteVersion.findUniqueOrThrow({ where: { id: latest.id } });
  const { problem, suite } = readStoredContent(version);
  return askCompiler(actor, { ...asked, problem, suite: visiblePartOf(suite) }, signal);
}

/** In a confined process. The caller checks access. */
export function askCompiler(actor: Actor, question: Question, signal?: AbortSignal): Promise<Answer> {
  const { source, suite } = question;
  const files = [...filesOf(source), ...(suite?.files ?? []), ...(suite?.drivers ?? [])];
  const file = files.find(({ name }) => name === (question.file ?? files[0].name));
  if (!file) throw wrongField("file", "There is no file of that name.");
  if (question.position > file.text.length) throw wrongField("position", "It is past the end of the source.");
  const tooCostly = (): Refusal => new Refusal("too-many", TOO_COSTLY);
  const language = languageOf(source);
  const compiler = ((shared.interleaveEditorHelp ??= {})[language] ??= new SharedProcess(
    ENTRIES[language],
    PAGE_SETTINGS,
    tooCostly,
  ));
  return compiler.ask(actor.id, question, signal);
}

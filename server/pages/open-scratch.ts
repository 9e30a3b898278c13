import type { Language } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { isStaff } from "../access/roles.ts";
import { readCourse } from "../courses/read-course.ts";
import { EXAMPLES, type ProgramExample } from "../scratch/examples.ts";
import { listPrograms, type ProgramSummary } from "../scratch/saved-programs.ts";
import { scratchDraftsOf } from "../scratch/scratch-editor.ts";
import { findScratchRun, type ScratchRunView } from "../scratch/scratch-runs.ts";
import { PROGRAM_PROPERTIES } from "../suites/choices.ts";
import type { Draft } from "../workspace/draft-revisions.ts";

export interface OpenScratch {
  courseId: string;
  courseTitle: string;
  timeZone: string;
  /** Whether the actor may save a program. */
  canSave: boolean;
  /** One for each language, beginning with the one that was last worked on. */
  drafts: Draft[];
  run: ScratchRunView | null;
  programs: ProgramSummary[];
  examples: Record<Language, ProgramExample[]>;
  /** With their meanings. */
  properties: Record<string, string>;
  memories: Record<Language, string[]>;
}

/** All that a course's scratch page begins with. */
export async function openScratch(actor: Actor, courseId: string): Promise<OpenScratch> {
  const { title, timeZone, role, archived } = await readCourse(actor, courseId);
  const [drafts, run, programs] = await Promise.all([
    scratchDraftsOf(actor, courseId),
    findScratchRun(actor, courseId),
    listPrograms(actor, courseId),
  ]);
  return {
    courseId,
    courseTitle: title,
    timeZone,
    canSave: isStaff(role) && !archived,
    drafts,
    run,
    programs,
    examples: EXAMPLES,
    properties: PROGRAM_PROPERTIES,
    memories: { typescript: ["sc", "tso", "c11"], java: ["sc", "c11"] },
  };
}

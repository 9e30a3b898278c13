import { describeLeftOut, gatherFiles, languageOfFile, type Language, type SourceFile } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { readOffer } from "../assignments/offer.ts";
import { requireLanguage } from "../grading/require-language.ts";
import { Refusal } from "../refusal.ts";
import { asRefusal } from "../sources.ts";

export interface Uploaded {
  language: Language;
  files: SourceFile[];
  /** A sentence on what was passed over, or empty. */
  leftOut: string;
}

/** The source files among uploaded files and zips, for the editor. Nothing is stored. */
export async function readUploads(actor: Actor, assignmentId: string, form: FormData): Promise<Uploaded> {
  const { assignment } = await requireAssignment(actor, assignmentId, "member");
  const sent = [...form.values()].filter((value) => typeof value !== "string");
  if (sent.length === 0) throw new Refusal("invalid", "The form holds no file.");
  const uploads = await Promise.all(
    sent.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const { languages, givenFiles } = await readOffer(assignment);
  const { files, leftOut } = await gatherFiles(uploads, { languages, given: givenFiles }).catch((error: unknown) => {
    throw asRefusal(error);
  });
  const language = languageOfFile(files[0].name);
  requireLanguage(assignment, language);
  return { language, files, leftOut: describeLeftOut(leftOut) };
}

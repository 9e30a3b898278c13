import { blankSource, type Language } from "../../../grader/program/source-files.ts";
import type { OpenAssignment } from "../../../server/pages/open-assignment.ts";
import { sourceOfStarter } from "../../_lib/source-of-starter.ts";

export function starterIn(language: Language, { starter, java }: Pick<OpenAssignment, "starter" | "java">): string {
  return sourceOfStarter(language === "java" ? (java?.starter ?? "") : starter) || blankSource(language);
}

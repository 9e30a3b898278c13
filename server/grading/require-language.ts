import { whyNotTaken, type Language } from "../../grader/formats.ts";
import type { AssignmentRow } from "../access/assignments.ts";
import { languagesTaken } from "../assignments/offer.ts";
import { Refusal } from "../refusal.ts";

export function requireLanguage(assignment: AssignmentRow, language: Language): void {
  const objection = whyNotTaken(language, languagesTaken(assignment));
  if (objection) throw new Refusal("invalid", objection);
}

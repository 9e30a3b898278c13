// What an assignment gives a student to start from. The caller checks access.
import { LANGUAGES, materialsIn, type Language, type Materials } from "../../grader/formats.ts";
import type { AssignmentRow } from "../access/assignments.ts";
import { database } from "../storage/database.ts";
import { handedFiles, type HandedFiles } from "../suites/handed-files.ts";
import { starterView, type Starter } from "./starters.ts";

interface MaterialsView {
  statement: string;
  starter: Starter;
}

/** Its own statement and starter are TypeScript's. Its files are those of all its languages. */
export interface Offer extends MaterialsView, HandedFiles {
  /** At least one. */
  languages: Language[];
  /** Null unless it takes Java. */
  java: MaterialsView | null;
}

type Texts = Pick<AssignmentRow, "statement" | "starter" | "javaStatement" | "javaStarter">;

export function materialsOf({ statement, starter, javaStatement, javaStarter }: Texts, language: Language): Materials {
  return materialsIn(language, { statement, starter, java: { statement: javaStatement, starter: javaStarter } });
}

/** Those of the latest version. Until there is one, staff see those that have a starter. */
export function languagesTaken(assignment: Texts & Pick<AssignmentRow, "suiteVersions">): Language[] {
  const [latest] = assignment.suiteVersions;
  if (latest) return latest.languages as Language[];
  const started = LANGUAGES.filter((language) => materialsOf(assignment, language).starter !== "");
  return started.length > 0 ? started : ["typescript"];
}

export async function readOffer(assignment: AssignmentRow): Promise<Offer> {
  const languages = languagesTaken(assignment);
  const [latest] = assignment.suiteVersions;
  const version =
    latest && (await database().suiteVersion.findUnique({ where: { id: latest.id }, select: { suite: true } }));
  const viewIn = (language: Language): MaterialsView => {
    const { statement, starter } = materialsOf(assignment, language);
    return { statement, starter: starterView(starter) };
  };
  return {
    ...viewIn("typescript"),
    languages,
    java: languages.includes("java") ? viewIn("java") : null,
    ...handedFiles(version?.suite, languages),
  };
}

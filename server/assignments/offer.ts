// What an assignment gives a student to start from. The caller checks access.
import {
  LANGUAGES,
  languageOfFile,
  materialsIn,
  type Language,
  type Materials,
  type SourceFile,
} from "../../grader/formats.ts";
import type { AssignmentRow } from "../access/assignments.ts";
import { database } from "../storage/database.ts";
import { readStoredFiles, tryReading, UnreadableJson } from "../storage/stored-json.ts";
import { starterView, type Starter } from "./starters.ts";

interface MaterialsView {
  statement: string;
  starter: Starter;
}

/** Its own statement and starter are TypeScript's. */
export interface Offer extends MaterialsView {
  /** At least one. */
  languages: Language[];
  /** Null unless it takes Java. */
  java: MaterialsView | null;
  /** The read-only files, of all its languages. */
  givenFiles: SourceFile[];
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

/** It loads no test. A version that cannot be read has none, so that the page still opens. */
export async function readGivenFiles(suiteVersionId: string): Promise<SourceFile[]> {
  const [row] = await database().$queryRaw<{ files: unknown }[]>`
    SELECT suite->'files' AS files FROM "SuiteVersion" WHERE id = ${suiteVersionId}::uuid`;
  const files = tryReading(() => readStoredFiles(row?.files));
  return files instanceof UnreadableJson ? [] : files;
}

export async function readOffer(assignment: AssignmentRow): Promise<Offer> {
  const languages = languagesTaken(assignment);
  const [latest] = assignment.suiteVersions;
  const files = latest ? await readGivenFiles(latest.id) : [];
  const viewIn = (language: Language): MaterialsView => {
    const { statement, starter } = materialsOf(assignment, language);
    return { statement, starter: starterView(starter) };
  };
  return {
    ...viewIn("typescript"),
    languages,
    java: languages.includes("java") ? viewIn("java") : null,
    givenFiles: files.filter(({ name }) => languages.includes(languageOfFile(name))),
  };
}

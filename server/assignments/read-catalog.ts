import {
  catalogTopics,
  listProblems,
  loadAssignment,
  loadProblem,
  languagesOf,
  type Language,
} from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { totalPoints } from "../scores/scores.ts";
import { problemView, type ProblemView } from "../suites/content.ts";
import { JAVA_SPECIFICATION, TEMPLATE } from "./template.ts";

export interface CatalogView {
  /** In teaching order. */
  assignments: {
    name: string;
    title: string;
    topic: string | null;
    languages: Language[];
    statement: string;
    /** Null if `statement` is the only one. */
    javaStatement: string | null;
    tests: number;
    maxScore: number;
  }[];
  problems: ({ name: string } & ProblemView)[];
  /** The same small problem in each language. */
  template: ProblemView;
  javaTemplate: ProblemView;
}

// The files are part of the installation, and do not change while it runs.
let catalog: CatalogView | undefined;

/** What a course's staff can start an assignment from. */
export async function readCatalog(actor: Actor, courseId: string): Promise<CatalogView> {
  await requireRole(actor, courseId, "staff");
  return (catalog ??= {
    assignments: [...catalogTopics()].map(([name, topic]) => {
      const { title, statement, java, suite } = loadAssignment(name);
      return {
        name,
        title,
        topic,
        languages: languagesOf(suite),
        statement,
        javaStatement: java?.statement || null,
        tests: suite.tests.length,
        maxScore: totalPoints(suite.tests.map(({ points }) => points)),
      };
    }),
    problems: listProblems().map((name) => ({ name, ...problemView(loadProblem(name)) })),
    template: { ...TEMPLATE, specificationLanguage: "typescript" },
    javaTemplate: { ...TEMPLATE, specification: JAVA_SPECIFICATION, specificationLanguage: "java" },
  });
}

import { catalogTopics, listProblems, loadAssignment, loadProblem, problemYaml } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { totalPoints } from "../scores/scores.ts";
import { TEMPLATE } from "./template.ts";

export interface CatalogView {
  /** In teaching order. */
  assignments: {
    name: string;
    title: string;
    topic: string | null;
    statement: string;
    tests: number;
    maxScore: number;
  }[];
  problems: { name: string; specification: string; problemYaml: string }[];
  template: { specification: string; problemYaml: string };
}

// The files are part of the installation, and do not change while it runs.
let catalog: CatalogView | undefined;

/** What a course's staff can start an assignment from. */
export async function readCatalog(actor: Actor, courseId: string): Promise<CatalogView> {
  await requireRole(actor, courseId, "staff");
  return (catalog ??= {
    assignments: [...catalogTopics()].map(([name, topic]) => {
      const { title, statement, suite } = loadAssignment(name);
      return {
        name,
        title,
        topic,
        statement,
        tests: suite.tests.length,
        maxScore: totalPoints(suite.tests.map(({ points }) => points)),
      };
    }),
    problems: listProblems().map((name) => {
      const problem = loadProblem(name);
      return { name, specification: problem.specification, problemYaml: problemYaml(problem) };
    }),
    template: TEMPLATE,
  });
}

import { SPECIFICATION_FILES, type SourceFile } from "../../../../../grader/program/source-files.ts";
import type { ProblemView } from "../../../../../server/suites/content.ts";
import type { DraftView } from "../../../../../server/suites/drafts.ts";

/** A draft or a version. */
export type Comparable = Pick<DraftView, "suite" | "suiteYaml"> & ProblemView;

/** As its folder has them. */
export function filesOfSuite({ suite, suiteYaml, ...problem }: Comparable): SourceFile[] {
  return [
    // The given files and drivers come last in the YAML, and read better by themselves.
    { name: "suite.yaml", text: suiteYaml.replace(/^(files|drivers):[^]*/m, "") },
    { name: SPECIFICATION_FILES[problem.specificationLanguage], text: problem.specification },
    { name: "problem.yaml", text: problem.problemYaml },
    ...(suite.files ?? []).map(({ name, text }) => ({ name: `given/${name}`, text })),
    ...(suite.drivers ?? []).map(({ name, text }) => ({ name: `drivers/${name}`, text })),
  ];
}

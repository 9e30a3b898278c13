// Finds the file and line behind an author's mistake. A complaint comes up while a test is planned or run, but its cause
// may be in the specification, in `problem.yaml`, or in one field of the test.
import { basename, join } from "node:path";
import { parseValues } from "../problem/calls.ts";
import { specificationFileOf, type Problem } from "../problem/problem.ts";
import { lineAt } from "../problem/yaml-file.ts";
import { SpecificationError } from "../specification/specification.ts";
import { readTextFile } from "../support/text-file.ts";
import { UsageError } from "../support/usage-error.ts";
import type { Assignment } from "./assignment.ts";
import { assignmentFolder, loadAssignment, problemFolderOf } from "./catalog.ts";
import { complaintOf, indexOfScenarioToBlame, tryOut } from "./inspect.ts";
import { planCheck, specificationImage } from "./plan.ts";
import { entriesOf } from "./source-folders.ts";
import type { Test } from "./suite.ts";

type Path = (string | number)[];

/** Also refuses an assignment with a test that cannot be planned. */
export function loadPlannable(nameOrFolder: string): Assignment {
  const assignment = loadAssignment(nameOrFolder);
  const { problem, suite } = assignment;
  const error = complaintOf(() => [
    specificationImage(problem),
    ...suite.tests.map((test) => planCheck(problem, test)),
  ]);
  if (error) throw blamed(nameOrFolder, assignment, error);
  return assignment;
}

/** Such as `problem/specification.ts`. The assignment must have a problem. */
export function specificationPath(nameOrFolder: string, problem: Problem): string {
  const folder = problemFolderOf(nameOrFolder)!;
  const wanted = specificationFileOf(problem).name.toLowerCase();
  return join(
    basename(folder),
    entriesOf(folder).find((entry) => entry.toLowerCase() === wanted)!,
  );
}

/** The error with its place, along with any other such mistakes. */
export function blamed(nameOrFolder: string, { problem, suite }: Assignment, error: UsageError): UsageError {
  const problemFolder = problemFolderOf(nameOrFolder);
  const inYaml = (folder: string, name: string, path: Path): string => {
    const line = lineAt(readTextFile(join(folder, name)), path);
    return `${join(basename(folder), name)}, line ${line}: ${path.findLast((part) => typeof part === "string")}`;
  };
  const inSpecification = ({ line, message }: SpecificationError): string =>
    `${specificationPath(nameOrFolder, problem)}${line ? `, line ${line}` : ""}: ${message}`;
  const describe = (test: Test, index: number, found: UsageError): string => {
    if (found instanceof SpecificationError && !found.isRefusal) return inSpecification(found);
    const inProblem = problemFolder && pathInProblem(problem, test, found.message);
    if (inProblem) return `${inYaml(problemFolder, "problem.yaml", inProblem)}: ${found.message}`;
    const path = ["tests", index, ...pathInTest(problem, test, found.message)];
    return `${inYaml(assignmentFolder(nameOrFolder), "suite.yaml", path)}: in "${test.name}": ${found.message}`;
  };
  const uncompiled = complaintOf(() => specificationImage(problem));
  const complaints = (uncompiled ? [] : suite.tests).flatMap((test, index) => {
    const found = complaintOf(() => tryOut(problem, test));
    return found ? describe(test, index, found) : [];
  });
  if (complaints.length > 0) return new UsageError([...new Set(complaints)].join("\n"));
  return error instanceof SpecificationError ? new UsageError(inSpecification(error)) : error;
}

/** A part of the problem is to blame if it gives the same complaint with no help from the test. */
function pathInProblem(problem: Problem, test: Test, message: string): Path | undefined {
  const causes = (work: () => unknown): boolean => complaintOf(work)?.message === message;
  if (test.driver !== undefined) return undefined;
  if (test.args === undefined && causes(() => parseValues(problem.args, { n: 2 }))) return ["args"];
  const scenario = test.scenarios ? -1 : indexOfScenarioToBlame(problem, { scenarios: problem.scenarios }, message);
  if (scenario >= 0) return ["scenarios", scenario];
  const { random, seed } = test;
  const madeUp = random ? { random, seed } : { reach: test.reach && { threads: test.reach.threads } };
  const operation = problem.operations.findIndex((text) =>
    causes(() => planCheck({ ...problem, operations: [text] }, { property: "safety", scenarios: [], ...madeUp })),
  );
  if (operation >= 0 && (random || test.reach)) return ["operations", operation];
  const scenarios = problem.scenarios.map((template) => ({ ...template, only: undefined, except: undefined }));
  const isEntering = test.property === "fcfs" && !test.methods && problem.entering.length > 0;
  return isEntering && causes(() => planCheck(problem, { property: "fcfs", scenarios })) ? ["entering"] : undefined;
}

/** A field is to blame if the complaint is gone without it. */
function pathInTest(problem: Problem, test: Test, message: string): Path {
  if (complaintOf(() => parseValues(test.args ?? "", { n: 2 }))?.message === message) return ["args"];
  const scenario = indexOfScenarioToBlame(problem, test, message);
  if (scenario >= 0) return ["scenarios", scenario];
  const input = test.inputs?.findIndex((text) => complaintOf(() => parseValues(text, { n: 2 }))?.message === message);
  if (input !== undefined && input >= 0) return ["inputs", input];
  const optional = Object.keys(test).filter((field) => !["property", "driver"].includes(field));
  const field = optional.find((name) => !complaintOf(() => tryOut(problem, { ...test, [name]: undefined })));
  return field ? [field] : [];
}

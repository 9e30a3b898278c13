import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { assignmentFolder, loadAssignment, type GradeReport } from "../grader/formats.ts";
import { grade } from "../grader/library.ts";

export interface Sample {
  source: string;
  report: GradeReport;
}

/** The catalog's right and wrong solutions with their real reports, traces included. */
export async function gradeSamples(assignmentName: string): Promise<Sample[]> {
  const assignment = loadAssignment(assignmentName);
  const samples: Sample[] = [];
  for (const kind of ["solutions", "wrong"]) {
    const folder = join(assignmentFolder(assignmentName), kind);
    for (const file of readdirSync(folder).sort()) {
      const source = readFileSync(join(folder, file), "utf8");
      samples.push({ source, report: await grade(source, assignment) });
    }
  }
  return samples;
}

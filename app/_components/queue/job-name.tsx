import type { ReactNode } from "react";
import type { JobView } from "../../../server/fleet/read-queue.ts";
import type { JobKind } from "../../../server/jobs/kinds.ts";
import { Link } from "../link.tsx";

export const KIND_NAMES: Record<JobKind, string> = {
  submission: "Submission",
  run: "Test run",
  trial: "Suite trial",
  regrade: "Regrade",
  mutant: "Mutant",
  scratch: "Scratch run",
  similarity: "Similarity report",
};

export function jobName({ kind, course, assignment, person }: JobView): string {
  if (assignment === null && person !== null) return `${KIND_NAMES[kind]}: ${person}`;
  if (assignment === null) return `${KIND_NAMES[kind]} in ${course ?? "another course"}`;
  return `${KIND_NAMES[kind]}: ${assignment}${person ? `, ${person}` : ""}`;
}

export function JobName({ job }: { job: JobView }): ReactNode {
  if (!job.submissionId) return jobName(job);
  return (
    <Link href={`/submissions/${job.submissionId}`} className="link">
      {jobName(job)}
    </Link>
  );
}

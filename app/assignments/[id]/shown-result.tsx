import type { ReactNode } from "react";
import type { SubmissionSummary } from "../../../server/pages/open-assignment.ts";
import type { FailureMarks } from "../../_components/editor/failure-marks.ts";
import { LiveResult } from "../../_components/result/live-result.tsx";
import type { Shown } from "./shown.ts";

interface Props {
  shown: Shown;
  submissions: SubmissionSummary[];
  onOutcome(): void;
  markInEditor?(marks: FailureMarks | null): void;
}

export function ShownResult({ shown, submissions, ...listeners }: Props): ReactNode {
  const { kind, id, view } = shown;
  const number = shown.number ?? submissions.find((submission) => submission.id === id)?.number;
  const title = kind === "runs" ? "Run of the visible tests" : `Submission ${number ?? ""}`;
  return <LiveResult key={id} path={`/${kind}/${id}`} title={title} initial={view} {...listeners} />;
}

import type { ReactNode } from "react";
import type { GradingStatus } from "../../../server/grading/status.ts";
import { Score } from "../score.tsx";

const STATUS_NAMES: Record<GradingStatus, string> = {
  queued: "In the queue",
  running: "Grading…",
  graded: "Graded",
  error: "Not graded",
};

interface Props {
  status: GradingStatus;
  score?: number | null;
  maxScore?: number;
}

/** A submission's score, or why it has none. */
export function Standing({ status, score, maxScore }: Props): ReactNode {
  if (typeof score === "number" && maxScore !== undefined) return <Score score={score} maxScore={maxScore} />;
  const look = status === "error" ? "text-warn" : "text-muted motion-safe:animate-pulse";
  return <span className={`font-medium whitespace-nowrap ${look}`}>{STATUS_NAMES[status]}</span>;
}

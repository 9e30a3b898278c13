import type { ReactNode } from "react";
import type { Progress } from "../../server/grades/own-work.ts";
import { plural } from "../_lib/plural.ts";
import { Score } from "./score.tsx";

/** A person's own score in an assignment, with what lateness or staff did to it. */
export function OwnScore({ progress }: { progress: Progress }): ReactNode {
  const { score, maxScore, counting, counted, override } = progress;
  const notes = [
    counted && counted.penalty > 0 && `after a late penalty of ${counted.penalty}`,
    counted && counted.graceDays > 0 && `using ${plural(counted.graceDays, "grace day")}`,
  ].filter(Boolean);
  return (
    <span className="block text-right text-sm text-muted">
      {score === null ? (
        `${maxScore} points`
      ) : (
        <>
          {counting === "best" ? "Best" : "Latest"} <Score score={score} maxScore={maxScore} />
        </>
      )}
      {notes.length > 0 && <span className="block text-xs">{notes.join(", ")}</span>}
      {override !== null && <span className="block font-medium text-ink">Staff set your grade to {override}</span>}
    </span>
  );
}

import type { ReactNode } from "react";
import type { Progress } from "../../server/grades/own-work.ts";
import { plural } from "../_lib/plural.ts";
import { Score } from "./score.tsx";

/** A person's own score in an assignment, with what it rests on. */
export function OwnScore({ progress }: { progress: Progress }): ReactNode {
  const { score, maxScore, basis } = progress.grade;
  if (score === null) {
    return (
      <span className="block text-right text-sm text-muted">
        {plural(maxScore, "point")}
        {basis === "shown-tests" && " shown"}
      </span>
    );
  }
  const label = basis === "override" ? "Grade" : progress.counting === "best" ? "Best" : "Latest";
  const notes = notesOn(progress);
  return (
    <span className="block text-right text-sm text-muted">
      {label}{" "}
      <Score score={score} maxScore={maxScore} inDoubt={basis !== "override" && progress.counted?.graceInDoubt} />
      {notes.length > 0 && <span className="block text-xs">{notes.join(", ")}</span>}
    </span>
  );
}

function notesOn({ grade, counted }: Progress): string[] {
  if (grade.basis === "override") return ["set by staff"];
  const { penalty = 0, graceDays = 0, graceInDoubt = false } = counted ?? {};
  return [
    grade.basis === "shown-tests" && "on the tests shown",
    penalty > 0 && `after a late penalty of ${penalty}`,
    graceDays > 0 && `using ${plural(graceDays, "grace day")}${graceInDoubt ? " that work due earlier may take" : ""}`,
  ].filter((note) => note !== false);
}

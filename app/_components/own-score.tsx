import type { ReactNode } from "react";
import type { Progress } from "../../server/grades/own-work.ts";
import { plural } from "../_lib/plural.ts";
import { Score } from "./score.tsx";

/** A person's own score in an assignment, with what it rests on. */
export function OwnScore({ progress }: { progress: Progress }): ReactNode {
  const { score, maxScore, basis, rubric } = progress.grade;
  if (score === null) {
    return (
      <span className="block text-right text-sm text-muted">
        {plural(maxScore, "point")}
        {basis === "shown-tests" && " shown"}
        {rubric && !rubric.released && <span className="block text-xs">and {rubric.maxPoints} that staff mark</span>}
      </span>
    );
  }
  const label = basis === "override" || rubric?.released ? "Grade" : progress.counting === "best" ? "Best" : "Latest";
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
  const { graceDays = 0, graceInDoubt = false } = counted ?? {};
  const { rubric } = grade;
  const { unmarked = 0, penalty: offMarks = 0 } = rubric?.released ?? {};
  const penalty = Math.round(((counted?.penalty ?? 0) + offMarks) * 100) / 100;
  return [
    grade.basis === "shown-tests" && `on the tests shown${rubric?.released ? " and the marks" : ""}`,
    rubric?.released === null && `without the ${plural(rubric.maxPoints, "point")} that staff mark`,
    unmarked > 0 && `with ${plural(unmarked, "point")} not marked yet`,
    penalty > 0 && `after a late penalty of ${penalty}`,
    graceDays > 0 && `using ${plural(graceDays, "grace day")}${graceInDoubt ? " that work due earlier may take" : ""}`,
  ].filter((note) => note !== false);
}

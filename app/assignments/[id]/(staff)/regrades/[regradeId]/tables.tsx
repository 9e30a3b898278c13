import type { ReactNode } from "react";
import type { RegradedStudent, RegradeView } from "../../../../../../server/regrades/read-regrade.ts";
import { CourseTime } from "../../../../../_components/course-time.tsx";
import { DataTable } from "../../../../../_components/data-table.tsx";

const NOT_GRADED = { queued: "Queued", running: "Being graded", error: "Grading failed" };

export function StudentTable({ courseId, assignmentId, students }: RegradeView): ReactNode {
  return (
    <DataTable label="Grades before and after">
      <Headings first="Student" />
      <tbody>
        {students.map((student) => (
          <tr key={student.id}>
            <th scope="row" className="font-medium wrap-anywhere">
              <a href={`/courses/${courseId}/grades/${student.id}#${assignmentId}`} className="link">
                {student.name}
              </a>
              <small className="block text-xs font-normal text-warn">{notesOn(student)}</small>
            </th>
            <td className="text-right">{student.before ?? "–"}</td>
            <td className="text-right">{student.after ?? "–"}</td>
            <ChangeCell change={student.change} settled={student.waiting === 0} moot={student.override !== null} />
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}

export function SubmissionTable({ submissions, maxScore, timeZone }: RegradeView): ReactNode {
  return (
    <DataTable label="Scores before and after">
      <Headings first="Submission" />
      <tbody>
        {submissions.map(({ id, name, receivedAt, status, before, after, change, ...results }) => (
          <tr key={id}>
            <th scope="row" className="font-medium wrap-anywhere">
              {name}
              <small className="block text-xs font-normal text-muted">
                <CourseTime iso={receivedAt} timeZone={timeZone} />
              </small>
            </th>
            <td className="text-right">
              <a href={`/submissions/${id}?result=${results.previousId}`} className="link">
                {before === null ? "No score" : `${before} / ${results.previousMaxScore}`}
              </a>
              <small className="block text-xs text-muted">
                version {results.previousVersion}
                {before !== null && results.previousMaxScore !== maxScore && `, worth ${results.worth} / ${maxScore}`}
              </small>
            </td>
            <td className="text-right">
              <a href={`/submissions/${id}?result=${results.resultId}`} className="link">
                {status === "graded" ? `${after} / ${maxScore}` : NOT_GRADED[status]}
              </a>
            </td>
            <ChangeCell change={change} settled={status === "graded" || status === "error"} />
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}

function Headings({ first }: { first: string }): ReactNode {
  return (
    <thead>
      <tr>
        <th scope="col" className="min-w-28">
          {first}
        </th>
        {["Before", "After", "Change"].map((heading) => (
          <th key={heading} scope="col" className="w-1/6 text-right">
            {heading}
          </th>
        ))}
      </tr>
    </thead>
  );
}

interface ChangeProps {
  change: number;
  settled: boolean;
  /** It moves no grade, as an override stands. */
  moot?: boolean;
}

function ChangeCell({ change, settled, moot }: ChangeProps): ReactNode {
  if (change === 0) return <td className="text-right text-muted">{settled ? "none" : "–"}</td>;
  return (
    <td
      className={`text-right ${moot ? "text-muted" : change > 0 ? "font-semibold text-good" : "font-semibold text-bad"}`}
    >
      {change > 0 ? `+${change}` : `−${-change}`}
    </td>
  );
}

function notesOn({ override, waiting, failed, dropped, role }: RegradedStudent): string {
  const notes = [
    override !== null && `override of ${override} stands`,
    waiting > 0 && `${waiting} still to regrade`,
    failed > 0 && `grading failed for ${failed}`,
    dropped && "dropped",
    role !== "student" && "staff",
  ];
  return notes.filter(Boolean).join(" · ");
}

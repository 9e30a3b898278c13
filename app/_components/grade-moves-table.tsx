import type { ReactNode } from "react";
import type { GradeMoves, Mark, StudentMoves, Total } from "../../server/grades/grade-moves.ts";
import { plural } from "../_lib/plural.ts";
import { DataTable } from "./data-table.tsx";
import { PagedRows } from "./paged-rows.tsx";

/** Whose grades a change would move, and how. */
export function GradeMovesTable({ moves }: { moves: GradeMoves }): ReactNode {
  return (
    <>
      <p className="p-4 text-sm">{summarise(moves)}</p>
      <PagedRows of="students" rows={moves.students}>
        {(shown) => (
          <DataTable label="Grades that move">
            <thead>
              <tr>
                <th scope="col">Student</th>
                <th scope="col">Grade</th>
                <th scope="col">Now</th>
                <th scope="col">After the change</th>
              </tr>
            </thead>
            {shown.map((student) => (
              <StudentRows key={student.id} student={student} />
            ))}
          </DataTable>
        )}
      </PagedRows>
    </>
  );
}

function summarise({ students, joining, leaving }: GradeMoves): string {
  const counted = (direction: StudentMoves["direction"], what: string): string | false => {
    const { length } = students.filter((student) => student.direction === direction);
    return length > 0 && `${plural(length, "student")} would ${what}.`;
  };
  return [
    "Nothing is saved yet.",
    counted("lower", "have at least one lower grade"),
    counted("higher", "only gain"),
    counted("same", "keep the same share of the points"),
    ...joining.map((title) => `${title} would join the course total, where missing work counts as 0.`),
    ...leaving.map((title) => `${title} would leave the course total.`),
  ]
    .filter(Boolean)
    .join(" ");
}

function StudentRows({ student: { name, email, assignments, total } }: { student: StudentMoves }): ReactNode {
  const rows = [
    ...assignments.map((move) => ({ ...move, before: showMark(move.before), after: showMark(move.after) })),
    { ...total, id: "total", title: "Course total", before: showTotal(total.before), after: showTotal(total.after) },
  ];
  return (
    <tbody className="border-t border-line">
      {rows.map(({ id, title, before, after, direction }, index) => (
        <tr key={id}>
          {index === 0 && (
            <th scope="rowgroup" rowSpan={rows.length} className="w-1/4 align-top text-sm wrap-anywhere">
              <span className="block font-medium text-ink">{name}</span>
              <span className="font-normal text-muted">{email}</span>
            </th>
          )}
          <td className="wrap-anywhere">{title}</td>
          <td className="tabular-nums">{before}</td>
          <td className="tabular-nums">
            {after}{" "}
            {direction !== "same" && (
              <span className={`badge ${direction === "lower" ? "text-bad" : "text-good"}`}>{direction}</span>
            )}
          </td>
        </tr>
      ))}
    </tbody>
  );
}

function showMark({ score, maxScore, graceDays, ungraded }: Mark): string {
  return [
    score === null ? "No grade" : `${score} / ${maxScore}`,
    graceDays > 0 && `using ${plural(graceDays, "grace day")}`,
    ungraded > 0 && `with ${plural(ungraded, "submission")} not graded yet`,
  ]
    .filter(Boolean)
    .join(", ");
}

function showTotal({ score, maxScore, percent }: Total): string {
  return `${score} / ${maxScore}${percent === null ? "" : ` (${percent}%)`}`;
}

import type { Metadata } from "next";
import type { ReactNode } from "react";
import { searchText } from "../../../../server/courses/find-people.ts";
import { readGradebook, type Grade, type Gradebook } from "../../../../server/grades/gradebook.ts";
import { Card, Empty } from "../../../_components/card.tsx";
import { marksOf } from "../../../_components/grade-marks.tsx";
import { Link } from "../../../_components/link.tsx";
import { plural } from "../../../_lib/plural.ts";
import { loadPage } from "../../../_lib/session.ts";
import type { Cell, Row } from "./gradebook-row.tsx";
import { GradebookTable } from "./gradebook-table.tsx";

export const metadata: Metadata = { title: "Grades" };

export default async function GradesPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const { assignments, unreleased, maxTotal, students, dropped } = await loadPage((actor) => readGradebook(actor, id));
  const overriddenOnly = assignments.filter(({ inEveryTotal }) => !inEveryTotal);
  const exports = (
    <>
      <a href={`/api/v1/courses/${id}/grades?format=csv&headings=titles`} download className="button">
        Download CSV
      </a>
      <Link href={`/courses/${id}/grades/export`} className="button">
        Other formats
      </Link>
    </>
  );
  return (
    <div className="space-y-3">
      <Card title="Gradebook" actions={exports}>
        {students.length === 0 ? (
          <Empty>
            The course has no students yet. Add them under{" "}
            <Link href={`/courses/${id}/people`} className="link">
              People
            </Link>
            .
          </Empty>
        ) : (
          <GradebookTable courseId={id} assignments={assignments} maxTotal={maxTotal} rows={students.map(toRow)} />
        )}
      </Card>
      {students.length > 0 && (
        <p className="text-sm text-muted">
          Grades include hidden tests, late penalties and overrides. A dash means that nothing counts yet, and adds
          nothing to the total. &ldquo;Older tests&rdquo; marks a score from before the latest version of the tests.
          Percentages are rounded down.
        </p>
      )}
      {overriddenOnly.length > 0 && (
        <p className="text-sm text-muted wrap-anywhere">
          Not released, and so in the total only for students with an override there:{" "}
          {overriddenOnly.map(({ title }) => title).join(", ")}.
        </p>
      )}
      {unreleased.length > 0 && (
        <p className="text-sm text-muted wrap-anywhere">
          Not released, and so not in the totals: {unreleased.map(({ title }) => title).join(", ")}.
        </p>
      )}
      {dropped.length > 0 && (
        <details className="text-sm">
          <summary className="cursor-pointer text-muted">{plural(dropped.length, "dropped student")}</summary>
          <ul className="mt-2 space-y-1 wrap-anywhere">
            {dropped.map((student) => (
              <li key={student.id}>
                <Link href={`/courses/${id}/grades/${student.id}`} className="link">
                  {student.name}
                </Link>{" "}
                <span className="text-muted">{student.email}</span>
              </li>
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}

function toRow(student: Gradebook["students"][number]): Row {
  const { id, name, email, section, total, maxTotal, percent, grades } = student;
  return { id, name, email, section, total, maxTotal, percent, text: searchText(student), cells: grades.map(toCell) };
}

function toCell(grade: Grade): Cell {
  return [grade.score, ...marksOf(grade)];
}

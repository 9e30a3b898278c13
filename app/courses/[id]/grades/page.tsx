import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readGradebook, type Grade } from "../../../../server/grades/gradebook.ts";
import { loadPage } from "../../../_lib/session.ts";

export const metadata: Metadata = { title: "Grades" };

export default async function GradesPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const { assignments, maxTotal, students } = await loadPage((actor) => readGradebook(actor, id));
  return (
    <>
      <div className="mb-4">
        <a href={`/api/v1/courses/${id}/grades?format=csv`} download className="button button-primary">
          Download CSV
        </a>
      </div>
      <div className="card relative overflow-x-auto" tabIndex={0} role="region" aria-label="Scores">
        <table className="w-full text-right text-sm tabular-nums [&_:is(th,td)]:px-4 [&_:is(th,td)]:py-2.5">
          <thead className="align-bottom">
            <tr>
              <th scope="col" className="sticky left-0 bg-surface text-left font-semibold">
                Student
              </th>
              {assignments.map(({ name, title, maxScore }) => (
                <ScoreHeading key={name} title={title} maxScore={maxScore} />
              ))}
              <ScoreHeading title="Total" maxScore={maxTotal} />
            </tr>
          </thead>
          <tbody>
            {students.map(({ name, email, grades, total }) => (
              <tr key={email} className="border-t border-line">
                <th scope="row" className="sticky left-0 min-w-44 bg-surface text-left font-medium wrap-anywhere">
                  {name}
                  <span className="block text-xs font-normal text-muted">{email}</span>
                </th>
                {grades.map((grade, index) => (
                  <GradeCell key={assignments[index].name} grade={grade} />
                ))}
                <td className="font-semibold">{total}</td>
              </tr>
            ))}
          </tbody>
        </table>
        {students.length === 0 && (
          <p className="border-t border-line p-4 text-muted">The course has no students yet.</p>
        )}
      </div>
      <p className="mt-3 text-sm text-muted">
        Each score is that of the student&rsquo;s best submission, hidden tests included. A dash means that nothing is
        graded.
      </p>
    </>
  );
}

function ScoreHeading({ title, maxScore }: { title: string; maxScore: number }): ReactNode {
  return (
    <th scope="col" className="min-w-28 font-semibold">
      {title}
      <span className="block text-xs font-normal text-muted">out of {maxScore}</span>
    </th>
  );
}

function GradeCell({ grade: { score, ungraded } }: { grade: Grade }): ReactNode {
  return (
    <td>
      {score ?? <span className="text-muted">–</span>}
      {ungraded > 0 && <span className="block text-xs text-warn">{ungraded} not graded</span>}
    </td>
  );
}

import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { readStudentHistory } from "../../../../../server/grades/student-history.ts";
import { Empty } from "../../../../_components/card.tsx";
import { Link } from "../../../../_components/link.tsx";
import { Score } from "../../../../_components/score.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { textOf, type SearchParams } from "../../../../_lib/search-params.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { AssignmentCard } from "./assignment-card.tsx";

interface Props {
  params: Promise<{ id: string; userId: string }>;
  searchParams: SearchParams;
}

const loadHistory = cache((id: string, userId: string) => loadPage((actor) => readStudentHistory(actor, id, userId)));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { id, userId } = await params;
  return { title: `Grades of ${(await loadHistory(id, userId)).student.name}` };
}

export default async function StudentHistoryPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id, userId }, query] = await Promise.all([params, searchParams]);
  const history = await loadHistory(id, userId);
  const { student, timeZone, total, maxTotal, percent, graceDays, assignments } = history;
  const facts = [
    student.email,
    student.studentId && `ID ${student.studentId}`,
    student.section && `Section ${student.section}`,
    graceDays.allowed > 0 && `${graceDays.spent} of ${plural(graceDays.allowed, "grace day")} spent`,
  ];
  return (
    <div className="space-y-4">
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-2">
        <div className="min-w-0 wrap-anywhere">
          <Link href={`/courses/${id}/grades`} className="text-sm text-muted hover:text-accent hover:underline">
            ← Gradebook
          </Link>
          <div className="flex flex-wrap items-center gap-2">
            <h2 className="text-xl font-semibold tracking-tight">{student.name}</h2>
            {student.dropped && <span className="badge">Dropped</span>}
            {student.role !== "student" && <span className="badge">Staff, not in the gradebook</span>}
          </div>
          <p className="text-sm text-muted">{facts.filter(Boolean).join(" · ")}</p>
        </div>
        <p>
          Total <Score score={total} maxScore={maxTotal} />
          {percent !== null && <span className="text-muted"> ({percent}%)</span>}
        </p>
      </div>
      {assignments.map((assignment) => (
        <AssignmentCard
          key={assignment.id}
          assignment={assignment}
          student={student}
          timeZone={timeZone}
          page={textOf(query[assignment.id])}
        />
      ))}
      {assignments.length === 0 && (
        <div className="card">
          <Empty>The course has no assignment with published tests yet.</Empty>
        </div>
      )}
    </div>
  );
}

import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { readRegrade } from "../../../../../../server/regrades/read-regrade.ts";
import { pageOf } from "../../../../../../server/support/paging.ts";
import { Card } from "../../../../../_components/card.tsx";
import { CourseTime } from "../../../../../_components/course-time.tsx";
import { Link } from "../../../../../_components/link.tsx";
import { AddressPager } from "../../../../../_components/pager.tsx";
import { plural } from "../../../../../_lib/plural.ts";
import { textOf, type SearchParams } from "../../../../../_lib/search-params.ts";
import { loadPage } from "../../../../../_lib/session.ts";
import { LiveProgress } from "../live-progress.tsx";
import { describeScope } from "../scope.ts";
import { StudentTable, SubmissionTable } from "./tables.tsx";

export const metadata: Metadata = { title: "Regrade" };

const PAGE_SIZE = 50;

interface Props {
  params: Promise<{ id: string; regradeId: string }>;
  searchParams: SearchParams;
}

export default async function RegradePage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id, regradeId }, query] = await Promise.all([params, searchParams]);
  const regrade = await loadPage((actor) => readRegrade(actor, regradeId));
  if (regrade.assignmentId !== id) notFound();
  const { progress, timeZone } = regrade;
  const students = pageOf(regrade.students, textOf(query.students), PAGE_SIZE);
  const submissions = pageOf(regrade.submissions, textOf(query.submissions), PAGE_SIZE);
  const rose = regrade.students.filter(({ change, override }) => override === null && change > 0).length;
  const fell = regrade.students.filter(({ change, override }) => override === null && change < 0).length;
  return (
    <div className="space-y-5">
      <Card title={`Regrade of ${describeScope(progress)}`}>
        <div className="space-y-3 p-4">
          <LiveProgress rendered={progress} />
          <p className="text-sm text-muted">
            Begun <CourseTime iso={progress.createdAt} timeZone={timeZone} />, with version {progress.suiteVersion} of
            the tests.
            {!progress.finished && " It goes on if you leave this page."}
          </p>
          {regrade.rubricPoints && (
            <p className="max-w-prose text-sm text-muted">
              These figures are for the tests alone. The marks, out of {plural(regrade.rubricPoints, "point")}, stay as
              they are and come on top.
            </p>
          )}
          {progress.current > 0 && (
            <p className="max-w-prose text-sm text-muted">
              {plural(progress.current, "submission")} already had a result from this version. A source keeps its result
              until the version changes, or you{" "}
              <Link href={`/assignments/${id}/regrades`} className="link">
                grade everybody afresh
              </Link>
              .
            </p>
          )}
        </div>
      </Card>
      <Card
        title="Grades, by student"
        actions={
          <span className="text-sm text-muted">
            Out of {plural(regrade.maxScore, "point")}: {rose} up, {fell} down{!progress.finished && " so far"}
          </span>
        }
      >
        <AddressPager of="students" parameter="students" page={students.page} />
        <StudentTable {...regrade} students={students.rows} />
      </Card>
      <Card title="Scores, by submission" actions={<span className="text-sm text-muted">Before any late penalty</span>}>
        <AddressPager of="submissions" parameter="submissions" page={submissions.page} />
        <SubmissionTable {...regrade} submissions={submissions.rows} />
      </Card>
    </div>
  );
}

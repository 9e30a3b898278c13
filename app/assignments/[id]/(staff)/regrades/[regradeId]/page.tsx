import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { readRegrade } from "../../../../../../server/regrades/read-regrade.ts";
import { Card } from "../../../../../_components/card.tsx";
import { CourseTime } from "../../../../../_components/course-time.tsx";
import { Link } from "../../../../../_components/link.tsx";
import { plural } from "../../../../../_lib/plural.ts";
import { loadPage } from "../../../../../_lib/session.ts";
import { LiveProgress } from "../live-progress.tsx";
import { describeScope } from "../scope.ts";
import { StudentTable, SubmissionTable } from "./tables.tsx";

export const metadata: Metadata = { title: "Regrade" };

/** Rows in each table, until all are asked for. */
const FIRST_ROWS = 100;

interface Props {
  params: Promise<{ id: string; regradeId: string }>;
  searchParams: Promise<{ all?: string }>;
}

export default async function RegradePage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id, regradeId }, { all }] = await Promise.all([params, searchParams]);
  const regrade = await loadPage((actor) => readRegrade(actor, regradeId));
  if (regrade.assignmentId !== id) notFound();
  const { progress, timeZone } = regrade;
  const first = <Row,>(name: string, rows: Row[]): Row[] => (all === name ? rows : rows.slice(0, FIRST_ROWS));
  const more = (name: string, { length }: unknown[]): ReactNode =>
    all !== name &&
    length > FIRST_ROWS && (
      <p className="border-t border-line p-4 text-sm text-muted">
        These are the first {FIRST_ROWS}.{" "}
        <Link href={`?all=${name}`} scroll={false} className="link">
          Show all {length.toLocaleString("en")} {name}
        </Link>
      </p>
    );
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
        <StudentTable {...regrade} students={first("students", regrade.students)} />
        {more("students", regrade.students)}
      </Card>
      <Card title="Scores, by submission" actions={<span className="text-sm text-muted">Before any late penalty</span>}>
        <SubmissionTable {...regrade} submissions={first("submissions", regrade.submissions)} />
        {more("submissions", regrade.submissions)}
      </Card>
    </div>
  );
}

import type { Metadata } from "next";
import type { ReactNode } from "react";
import { listRegrades } from "../../../../../server/regrades/progress.ts";
import { Card, Empty } from "../../../../_components/card.tsx";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { DataTable } from "../../../../_components/data-table.tsx";
import { Link } from "../../../../_components/link.tsx";
import { RegradeButton } from "../../../../_components/regrade-button.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { LiveProgress } from "./live-progress.tsx";
import { describeScope } from "./scope.ts";

export const metadata: Metadata = { title: "Regrades" };

export default async function RegradesPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const { timeZone, latestVersion, submissions, outdated, failed, regrades } = await loadPage((actor) =>
    listRegrades(actor, id),
  );
  const all = plural(submissions, "submission");
  return (
    <div className="space-y-5">
      <Card title="Regrade everybody">
        {submissions === 0 ? (
          <Empty>Nothing has been submitted, so there is nothing to regrade.</Empty>
        ) : (
          <div className="space-y-3 p-4 text-sm">
            <p className="font-medium">
              The tests are at version {latestVersion}.{" "}
              {outdated > 0 ? `On an older version: ${outdated} of ${all}.` : "Every submission has that version."}
              {failed > 0 && ` Grading failed for ${plural(failed, "submission")}.`}
            </p>
            <p className="max-w-prose text-muted">
              A source keeps its result for as long as the version stays the same. So a regrade changes only submissions
              that are on an older version, or whose grading failed.
            </p>
            <p className="max-w-prose text-muted">
              Each score stands until its new result is in, and then students see the new one, be it higher or lower.
              Earlier results are kept, and overrides stand. To regrade one student or one submission, open it from the{" "}
              <Link href={`/assignments/${id}/report`} className="link">
                report
              </Link>
              .
            </p>
            <RegradeButton assignmentId={id} className="button button-primary">
              Regrade {all}
            </RegradeButton>
          </div>
        )}
      </Card>
      {submissions > 0 && latestVersion !== null && (
        <Card title="Grade everybody afresh">
          <div className="space-y-3 p-4 text-sm">
            <p className="max-w-prose text-muted">
              An upgrade of Interleave may catch more bugs with the same tests. To apply it to work that has been
              graded, this publishes version {latestVersion} again as version {latestVersion + 1}, and regrades
              everybody with that. Scores may go down or up. The draft is left as it is.
            </p>
            <RegradeButton assignmentId={id} afresh>
              Publish again and regrade
            </RegradeButton>
          </div>
        </Card>
      )}
      <Card title="Regrades so far">
        {regrades.length === 0 ? (
          <Empty>This assignment has not been regraded.</Empty>
        ) : (
          <DataTable label="Regrades" stacked>
            <thead>
              <tr>
                <th scope="col">Begun</th>
                <th scope="col">Work</th>
                <th scope="col">Tests</th>
                <th scope="col">Progress</th>
              </tr>
            </thead>
            <tbody>
              {regrades.map((regrade) => (
                <tr key={regrade.id}>
                  <th scope="row" className="font-normal whitespace-nowrap">
                    <Link href={`/assignments/${id}/regrades/${regrade.id}`} className="link">
                      <CourseTime iso={regrade.createdAt} timeZone={timeZone} />
                    </Link>
                  </th>
                  <td className="sm:min-w-40 wrap-anywhere">{describeScope(regrade)}</td>
                  <td className="whitespace-nowrap">Version {regrade.suiteVersion}</td>
                  <td className="min-w-64 grow">
                    <LiveProgress rendered={regrade} />
                  </td>
                </tr>
              ))}
            </tbody>
          </DataTable>
        )}
      </Card>
    </div>
  );
}

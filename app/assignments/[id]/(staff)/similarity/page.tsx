import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readSimilarity, type ReportView } from "../../../../../server/similarity/read-report.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { ApiButton } from "../../../../_components/api-button.tsx";
import { Card } from "../../../../_components/card.tsx";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { textOf, type SearchParams } from "../../../../_lib/search-params.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { LiveStatus } from "./live-status.tsx";
import { PairList } from "./pair-list.tsx";
import { CAUTION } from "./wording.ts";

export const metadata: Metadata = { title: "Similarity" };

interface Props {
  params: Promise<{ id: string }>;
  searchParams: SearchParams;
}

export default async function SimilarityPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id }, query] = [await params, await searchParams];
  const { status, fault, timeZone, archived, report } = await loadPage((actor) =>
    readSimilarity(actor, id, { against: textOf(query.against), page: textOf(query.page) }),
  );
  const zip = `/api/v1/assignments/${id}/submissions/zip`;
  return (
    <div className="space-y-5">
      <Card title="Similarity">
        <div className="space-y-3 p-4 text-sm">
          <p className="max-w-prose font-medium">{CAUTION}</p>
          <p className="max-w-prose text-muted">
            Each student&apos;s counting submission, or else their latest, is compared with the class, with your other
            courses and with the catalog&apos;s references. Names, comments, layout and the starter are ignored. A
            score, from 0 to 100, grows with what a pair shares that few others have. Students see none of this.
          </p>
          {report && <Summary report={report} timeZone={timeZone} />}
          {fault && <Alert>The last comparison failed. {fault}</Alert>}
          <LiveStatus assignmentId={id} rendered={{ status, fault }} />
          {!archived && (
            <ApiButton
              method="POST"
              path={`/assignments/${id}/similarity`}
              className={report?.outdated === false ? "button" : "button button-primary"}
            >
              {status === "none" ? "Compare submissions" : "Compare again"}
            </ApiButton>
          )}
        </div>
      </Card>
      {report && <PairList assignmentId={id} report={report} />}
      <Card title="Download submissions">
        <div className="space-y-3 p-4 text-sm">
          <p className="max-w-prose text-muted">
            A zip has a folder for each submission, and an index that says whose it is.
          </p>
          <div className="flex flex-wrap gap-2">
            <a href={`${zip}?which=counting`} className="button">
              Those that count
            </a>
            <a href={`${zip}?which=all`} className="button">
              All submissions
            </a>
          </div>
        </div>
      </Card>
    </div>
  );
}

function Summary({ report, timeZone }: { report: ReportView; timeZone: string }): ReactNode {
  const { compared, madeAt, outdated, incomplete, notCompared } = report;
  return (
    <>
      <p>
        Compared {plural(compared, "submission")} on <CourseTime iso={madeAt} timeZone={timeZone} />.
      </p>
      {outdated && (
        <p className="page-warning">
          This report is out of date: the work to compare, the teams or the starter have changed since.
        </p>
      )}
      {notCompared.length > 0 && (
        <p className="page-warning wrap-anywhere">
          Not in this report, as they came later or did not fit: {notCompared.join("; ")}.
        </p>
      )}
      {incomplete.length > 0 && (
        <p className="page-warning wrap-anywhere">
          Too long to be compared whole: the work of {incomplete.map(({ name }) => name).join("; ")}.
        </p>
      )}
    </>
  );
}

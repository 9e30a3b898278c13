import type { ReactNode } from "react";
import { LANGUAGE_NAMES } from "../../../../../grader/program/source-files.ts";
import type { ReportView } from "../../../../../server/similarity/read-report.ts";
import { Card, Empty } from "../../../../_components/card.tsx";
import { DataTable } from "../../../../_components/data-table.tsx";
import { Link } from "../../../../_components/link.tsx";
import { AddressPager } from "../../../../_components/pager.tsx";
import { describeOthers } from "./wording.ts";

export function PairList({ assignmentId, report }: { assignmentId: string; report: ReportView }): ReactNode {
  const path = `/assignments/${assignmentId}/similarity`;
  return (
    <Card title="Pairs to look at">
      <nav aria-label="Compared with" className="flex flex-wrap items-center gap-2 border-b border-line px-4 py-3">
        <span className="text-sm text-muted">Compared with</span>
        {report.rankings.map(({ against, title, pairs }) => (
          <Link
            key={against}
            href={`${path}?against=${against}`}
            scroll={false}
            aria-current={against === report.against ? "page" : undefined}
            className="button wrap-anywhere aria-[current=page]:border-accent aria-[current=page]:text-accent"
          >
            {title} ({pairs})
          </Link>
        ))}
      </nav>
      <AddressPager of="pairs" page={report.page} />
      {report.pairs.length === 0 ? (
        <Empty>No pair shares enough that is rare in the class. That does not show that nothing was copied.</Empty>
      ) : (
        <DataTable label="Pairs" stacked>
          <thead>
            <tr>
              <th scope="col">Pair</th>
              <th scope="col">Score</th>
              <th scope="col">Shared passages</th>
              <th scope="col">The rarest</th>
              <th scope="col">Language</th>
            </tr>
          </thead>
          <tbody>
            {report.pairs.map((pair) => (
              <tr key={pair.id}>
                <th scope="row" className="font-normal wrap-anywhere">
                  <Link href={`${path}/${pair.id}`} className="link">
                    {pair.first.name} and {pair.second.name}
                  </Link>
                </th>
                <td data-label="Score">{pair.score}</td>
                <td data-label="Passages">{pair.passageCount}</td>
                <td data-label="The rarest:">{describeOthers(pair.fewestOthers, pair.outOf)}</td>
                <td>{LANGUAGE_NAMES[pair.language]}</td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      )}
    </Card>
  );
}

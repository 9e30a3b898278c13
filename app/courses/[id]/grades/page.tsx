import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readGradebookPage } from "../../../../server/grades/gradebook-page.ts";
import { viewFrom } from "../../../../server/grades/gradebook-view.ts";
import { Card, Empty } from "../../../_components/card.tsx";
import { Link } from "../../../_components/link.tsx";
import { plural } from "../../../_lib/plural.ts";
import { textOf, type SearchParams } from "../../../_lib/search-params.ts";
import { loadPage } from "../../../_lib/session.ts";
import { GradebookTable } from "./gradebook-table.tsx";

export const metadata: Metadata = { title: "Grades" };

interface Props {
  params: Promise<{ id: string }>;
  searchParams: SearchParams;
}

export default async function GradesPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id }, query] = await Promise.all([params, searchParams]);
  const view = viewFrom((name) => textOf(query[name]));
  const gradebook = await loadPage((actor) => readGradebookPage(actor, id, view));
  const { assignments, unreleased, enrolled, dropped } = gradebook;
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
        {enrolled === 0 ? (
          <Empty>
            The course has no students yet. Add them under{" "}
            <Link href={`/courses/${id}/people`} className="link">
              People
            </Link>
            .
          </Empty>
        ) : (
          <GradebookTable courseId={id} view={view} gradebook={gradebook} />
        )}
      </Card>
      {enrolled > 0 && (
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

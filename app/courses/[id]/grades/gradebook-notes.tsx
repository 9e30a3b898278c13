import type { ReactNode } from "react";
import type { GradebookPage } from "../../../../server/grades/gradebook-page.ts";
import { Link } from "../../../_components/link.tsx";
import { plural } from "../../../_lib/plural.ts";

/** What the table's totals include, and who is left out of it. */
export function GradebookNotes({ courseId, gradebook }: { courseId: string; gradebook: GradebookPage }): ReactNode {
  const { assignments, unreleased, enrolled, dropped } = gradebook;
  const overriddenOnly = assignments.filter(({ inEveryTotal }) => !inEveryTotal);
  return (
    <>
      {enrolled > 0 && (
        <p className="text-sm text-muted">
          Grades include hidden tests, marks, late penalties and overrides. A dash means that nothing counts yet, and
          adds nothing to the total. &ldquo;Older tests&rdquo; marks a score from before the latest version of the
          tests. Percentages are rounded down.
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
                <Link href={`/courses/${courseId}/grades/${student.id}`} className="link">
                  {student.name}
                </Link>{" "}
                <span className="text-muted">{student.email}</span>
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}

"use client";

import type { ReactNode } from "react";
import { Card, Empty } from "../../../_components/card.tsx";
import { Link } from "../../../_components/link.tsx";
import { GradebookNotes } from "./gradebook-notes.tsx";
import { GradebookTable } from "./gradebook-table.tsx";
import { useGradebook, type Rendered } from "./use-gradebook.ts";

/** The table and its notes come from one answer, so they agree after a change in another tab. */
export function LiveGradebook({ courseId, ...rendered }: Rendered & { courseId: string }): ReactNode {
  const shown = useGradebook(courseId, rendered);
  const exports = (
    <>
      <a href={`/api/v1/courses/${courseId}/grades?format=csv&headings=titles`} download className="button">
        Download CSV
      </a>
      <Link href={`/courses/${courseId}/grades/export`} className="button">
        Other formats
      </Link>
    </>
  );
  return (
    <div className="space-y-3">
      <Card title="Gradebook" actions={exports}>
        {shown.gradebook.enrolled === 0 ? (
          <Empty>
            The course has no students yet. Add them under{" "}
            <Link href={`/courses/${courseId}/people`} className="link">
              People
            </Link>
            .
          </Empty>
        ) : (
          <GradebookTable courseId={courseId} {...shown} />
        )}
      </Card>
      <GradebookNotes courseId={courseId} gradebook={shown.gradebook} />
    </div>
  );
}

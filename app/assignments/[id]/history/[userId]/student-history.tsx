"use client";

import { useState, type ReactNode } from "react";
import type { MemberHistory } from "../../../../../server/pages/open-assignment.ts";
import { Card } from "../../../../_components/card.tsx";
import { PageHeading } from "../../../../_components/page-heading.tsx";
import { ShownResult } from "../../shown-result.tsx";
import { shownSubmission, type Shown } from "../../shown.ts";
import { SubmissionList } from "../../submission-list.tsx";
import { useFresh } from "../../use-fresh.ts";

export function StudentHistory({ opening }: { opening: { history: MemberHistory; shown?: Shown } }): ReactNode {
  const { id, courseId, author, title } = opening.history;
  const { assignment, refresh } = useFresh(`/assignments/${id}/history/${author.id}`, opening.history);
  const [shown, setShown] = useState(opening.shown);

  function show(submissionId: string): void {
    setShown(shownSubmission(submissionId));
    window.history.replaceState(null, "", `?submission=${submissionId}`);
  }

  return (
    <>
      <PageHeading
        back={{ href: `/courses/${courseId}/grades/${author.id}#${id}`, label: author.name }}
        title={title}
      />
      <div className="space-y-4">
        <Card title={`Submissions by ${author.name}`}>
          <div className="max-h-72 overflow-y-auto rounded-b-lg">
            <SubmissionList assignment={assignment} shownId={shown?.id} onShow={show} />
          </div>
        </Card>
        {shown && <ShownResult shown={shown} submissions={assignment.submissions} onFinished={refresh} />}
      </div>
    </>
  );
}

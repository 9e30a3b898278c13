"use client";

import type { ReactNode } from "react";
import type { MemberHistory } from "../../../../../server/pages/open-assignment.ts";
import { Card } from "../../../../_components/card.tsx";
import { PageHeading } from "../../../../_components/page-heading.tsx";
import { ShownResult } from "../../shown-result.tsx";
import { shownSubmission, type Shown } from "../../shown.ts";
import { SubmissionList } from "../../submission-list.tsx";
import { useAssignment } from "../../use-assignment.ts";
import { useShown } from "../../use-shown.ts";

interface Props {
  opening: { history: MemberHistory; shown: Shown | null };
}

export function StudentHistory({ opening }: Props): ReactNode {
  const { id, courseId, author, title } = opening.history;
  const { data: assignment, refresh } = useAssignment(`/assignments/${id}/history/${author.id}`, opening.history);
  const [shown, show] = useShown(opening.shown, assignment.submissions);
  return (
    <>
      <PageHeading
        back={{ href: `/courses/${courseId}/grades/${author.id}#${id}`, label: author.name }}
        title={title}
      />
      <div className="space-y-4">
        <Card title={`Submissions by ${author.name}`}>
          <div className="max-h-72 overflow-y-auto rounded-b-lg">
            <SubmissionList
              assignment={assignment}
              shownId={shown?.id}
              onShow={(submissionId) => show(shownSubmission(submissionId))}
            />
          </div>
        </Card>
        {shown && <ShownResult shown={shown} submissions={assignment.submissions} onOutcome={refresh} />}
      </div>
    </>
  );
}

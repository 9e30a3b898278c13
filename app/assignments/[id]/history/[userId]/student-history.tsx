"use client";

import type { ReactNode } from "react";
import type { MemberHistory } from "../../../../../server/pages/open-assignment.ts";
import type { PagedAssignment } from "../../../../../server/pages/page-of-submissions.ts";
import { Card } from "../../../../_components/card.tsx";
import { PageHeading } from "../../../../_components/page-heading.tsx";
import { ShownResult } from "../../shown-result.tsx";
import type { Shown } from "../../shown.ts";
import { SubmissionList } from "../../submission-list.tsx";
import { useAssignment } from "../../use-assignment.ts";
import { useShown } from "../../use-shown.ts";

interface Props {
  opening: { history: MemberHistory & PagedAssignment; shown: Shown | null };
}

export function StudentHistory({ opening }: Props): ReactNode {
  const { id, courseId, author, title } = opening.history;
  const path = `/assignments/${id}/history/${author.id}`;
  const { data: assignment, refresh } = useAssignment(path, opening.history);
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
            <SubmissionList path={path} assignment={assignment} shown={shown} onShow={show} />
          </div>
        </Card>
        {shown && <ShownResult shown={shown} submissions={assignment.submissions} onOutcome={refresh} />}
      </div>
    </>
  );
}

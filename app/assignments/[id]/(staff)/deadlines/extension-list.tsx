import type { ReactNode } from "react";
import type { ExtensionView } from "../../../../../server/deadlines/extensions.ts";
import { ApiButton } from "../../../../_components/api-button.tsx";
import { Empty } from "../../../../_components/card.tsx";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { plural } from "../../../../_lib/plural.ts";

interface Props {
  assignmentId: string;
  extensions: ExtensionView[];
  timeZone: string;
}

export function ExtensionList({ assignmentId, extensions, timeZone }: Props): ReactNode {
  if (extensions.length === 0) return <Empty>Nobody has an extension.</Empty>;
  return (
    <ul className="divide-y divide-line text-sm" aria-label="Extensions granted">
      {extensions.map(({ userId, name, email, days, extraAttempts, dueAt }) => (
        <li key={userId} className="flex flex-wrap items-center justify-between gap-2 px-4 py-3">
          <div className="min-w-0 wrap-anywhere">
            <span className="font-medium">{name}</span> <span className="text-muted">{email}</span>
            <p>
              {[days > 0 && plural(days, "day"), extraAttempts > 0 && plural(extraAttempts, "extra attempt")]
                .filter(Boolean)
                .join(" and ")}
              {dueAt && (
                <span className="text-muted">
                  , due <CourseTime iso={dueAt} timeZone={timeZone} />
                </span>
              )}
            </p>
          </div>
          <ApiButton
            method="DELETE"
            path={`/assignments/${assignmentId}/extensions/${userId}`}
            body={{ expected: { days, extraAttempts } }}
            movesGrades
            label={`Remove the extension of ${name} (${email})`}
            confirm={`Remove the extension of ${name} (${email})?`}
          >
            Remove
          </ApiButton>
        </li>
      ))}
    </ul>
  );
}

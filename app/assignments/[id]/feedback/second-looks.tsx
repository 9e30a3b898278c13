"use client";

import type { ReactNode } from "react";
import type { SecondLookView } from "../../../../server/marks/views.ts";
import { CourseTime } from "../../../_components/course-time.tsx";
import { TextAreaField } from "../../../_components/field.tsx";
import { TaskForm } from "../../../_components/task-form.tsx";
import { callApi } from "../../../_lib/call-api.ts";

interface Props {
  criterionId: string | null;
  requests: SecondLookView[];
  /** The submission to ask about. Null where the student may not ask. */
  askOn: string | null;
  timeZone: string;
}

export function SecondLooks({ criterionId, requests, askOn, timeZone }: Props): ReactNode {
  const ask = (values: FormData): Promise<unknown> =>
    callApi("POST", `/submissions/${askOn}/second-looks`, { criterionId, reason: values.get("reason") });
  return (
    <>
      <div aria-live="polite" className="space-y-2 empty:hidden">
        {requests.map(({ id, reason, askedAt, answer }) => (
          <div key={id} className="space-y-1 rounded-md bg-sunken px-3 py-2 whitespace-pre-wrap wrap-anywhere">
            <p className="text-xs text-muted">
              Second look, asked for on <CourseTime iso={askedAt} timeZone={timeZone} />
            </p>
            <p>{reason}</p>
            <p className="pt-1 text-xs text-muted">{answer === null ? "Waiting for an answer" : "Staff answered"}</p>
            {answer !== null && <p>{answer}</p>}
          </div>
        ))}
      </div>
      {askOn && requests.every(({ answer }) => answer !== null) && (
        <details>
          <summary className="cursor-pointer text-accent">Ask for a second look</summary>
          <TaskForm className="mt-2 space-y-3" button="Send the request" onSubmit={ask}>
            <TextAreaField
              label="Why"
              name="reason"
              hint="Say what you think was missed. A mark may go up or down."
              rows={4}
              required
            />
          </TaskForm>
        </details>
      )}
    </>
  );
}

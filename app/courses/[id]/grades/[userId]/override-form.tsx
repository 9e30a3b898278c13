"use client";

import type { ReactNode } from "react";
import type { OverrideView } from "../../../../../server/grades/overrides.ts";
import { EditForm } from "../../../../_components/edit-form.tsx";
import { InputField } from "../../../../_components/field.tsx";
import { TaskForm } from "../../../../_components/task-form.tsx";

interface Props {
  assignmentId: string;
  userId: string;
  maxScore: number;
  override: OverrideView | null;
}

export function OverrideForm({ assignmentId, userId, maxScore, override }: Props): ReactNode {
  const path = `/assignments/${assignmentId}/overrides/${userId}`;
  return (
    <details className="border-t border-line">
      <summary className="cursor-pointer px-4 py-2.5 text-sm font-medium -outline-offset-2">
        {override ? "Change or remove the override" : "Override the grade"}
      </summary>
      <div className="grid gap-6 px-4 pb-4 lg:grid-cols-[3fr_2fr]">
        <EditForm
          whole
          saved={{ score: override?.score ?? null, reason: override?.reason ?? null }}
          save={(edit, callReviewed) => callReviewed("PUT", path, edit)}
          button="Save override"
          done={override ? "Saved" : undefined}
          className="space-y-3"
        >
          {({ score }) => (
            <div className="grid gap-3 sm:grid-cols-[8rem_1fr]">
              <InputField
                label="Points"
                name="score"
                type="number"
                min={0}
                step={0.01}
                required
                hint={
                  <>
                    Out of {maxScore}
                    {(score ?? 0) > maxScore && <strong className="text-warn">, so this gives extra credit</strong>}
                  </>
                }
              />
              <InputField
                label="Reason"
                name="reason"
                required
                maxLength={1000}
                hint="For staff only. The grade then stands whatever is submitted or regraded."
              />
            </div>
          )}
        </EditForm>
        {override && (
          <TaskForm
            onSubmit={(values, _form, callReviewed) =>
              callReviewed("DELETE", path, {
                reason: values.get("reason"),
                expected: { score: override.score, reason: override.reason },
              })
            }
            button="Remove override"
            className="space-y-3"
          >
            <InputField
              label="Why remove it?"
              name="reason"
              required
              maxLength={1000}
              hint="The submissions then decide the grade again."
            />
          </TaskForm>
        )}
      </div>
    </details>
  );
}

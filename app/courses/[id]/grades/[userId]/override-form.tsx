"use client";

import type { ReactNode } from "react";
import type { OverrideView } from "../../../../../server/grades/overrides.ts";
import { InputField } from "../../../../_components/field.tsx";
import { TaskForm } from "../../../../_components/task-form.tsx";
import { ApiError, callApi } from "../../../../_lib/call-api.ts";

interface Props {
  assignmentId: string;
  userId: string;
  maxScore: number;
  override: OverrideView | null;
}

export function OverrideForm({ assignmentId, userId, maxScore, override }: Props): ReactNode {
  const path = `/assignments/${assignmentId}/overrides/${userId}`;
  async function save(values: FormData): Promise<void> {
    const score = Number(values.get("score"));
    if (
      score > maxScore &&
      !window.confirm(`${score} is more than the ${maxScore} points on offer. Give extra credit?`)
    ) {
      throw new ApiError("The override was not saved.", 0);
    }
    await callApi("PUT", path, { score, reason: values.get("reason") });
  }
  return (
    <details className="border-t border-line">
      <summary className="cursor-pointer px-4 py-2.5 text-sm font-medium -outline-offset-2">
        {override ? "Change or remove the override" : "Override the grade"}
      </summary>
      <div className="grid gap-6 px-4 pb-4 lg:grid-cols-[3fr_2fr]">
        <TaskForm onSubmit={save} button="Save override" done={override ? "Saved" : undefined} className="space-y-3">
          <div className="grid gap-3 sm:grid-cols-[8rem_1fr]">
            <InputField
              label="Points"
              name="score"
              type="number"
              min={0}
              step={0.01}
              required
              defaultValue={override?.score}
              hint={`Out of ${maxScore}`}
            />
            <InputField
              label="Reason"
              name="reason"
              required
              maxLength={1000}
              defaultValue={override?.reason}
              hint="For staff only. The grade then stands whatever is submitted or regraded."
            />
          </div>
        </TaskForm>
        {override && (
          <TaskForm
            onSubmit={(values) => callApi("DELETE", path, { reason: values.get("reason") })}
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

"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Alert } from "../../../../_components/alert.tsx";
import { Card } from "../../../../_components/card.tsx";
import { callApi } from "../../../../_lib/call-api.ts";
import { useTask } from "../../../../_lib/use-task.ts";

export function DeleteAssignment({ id, courseId, title }: { id: string; courseId: string; title: string }): ReactNode {
  const router = useRouter();
  const task = useTask();
  function press(): void {
    if (!window.confirm(`Delete ${title}, with its tests and solutions? This cannot be undone.`)) return;
    task.run(() => callApi("DELETE", `/assignments/${id}`).then(() => router.replace(`/courses/${courseId}`)), {
      refresh: false,
    });
  }
  return (
    <Card title="Delete">
      <div className="space-y-3 p-4">
        <p className="text-sm text-muted">An assignment can be deleted until somebody submits to it.</p>
        <Alert>{task.error}</Alert>
        <button type="button" className="button button-danger" disabled={task.pending} onClick={press}>
          Delete this assignment
        </button>
      </div>
    </Card>
  );
}

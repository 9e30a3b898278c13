"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Card } from "../../../../_components/card.tsx";
import { TaskButton } from "../../../../_components/task-button.tsx";

export function DeleteAssignment({ id, courseId, title }: { id: string; courseId: string; title: string }): ReactNode {
  const router = useRouter();
  return (
    <Card title="Delete">
      <div className="space-y-3 p-4">
        <p className="text-sm text-muted">An assignment can be deleted until somebody submits to it.</p>
        <TaskButton
          className="button button-danger"
          confirm={`Delete ${title}, with its tests and solutions? This cannot be undone.`}
          work={(callReviewed) =>
            callReviewed("DELETE", `/assignments/${id}`).then(() => router.replace(`/courses/${courseId}`))
          }
          refresh={false}
        >
          Delete this assignment
        </TaskButton>
      </div>
    </Card>
  );
}

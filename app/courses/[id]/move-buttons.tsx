"use client";

import type { ReactNode } from "react";
import { Alert } from "../../_components/alert.tsx";
import { GradeMovesDialog } from "../../_components/grade-moves-dialog.tsx";
import { OrderButtons } from "../../_components/order-buttons.tsx";
import { useTask } from "../../_lib/use-task.ts";

export function MoveButtons({
  id,
  title,
  place,
  places,
}: {
  id: string;
  title: string;
  place: number;
  places: number;
}): ReactNode {
  const task = useTask();
  // Assignments that are due together get grace days in the course's order, so a move can change grades.
  const move = (index: number): void =>
    task.run((callReviewed) => callReviewed("PATCH", `/assignments/${id}/content`, { place: index + 1 }));
  return (
    <>
      <div className="flex justify-end gap-1">
        <OrderButtons name={title} index={place - 1} length={places} onMove={move} />
      </div>
      <Alert>{task.error}</Alert>
      <GradeMovesDialog question={task.question} />
    </>
  );
}

"use client";

import type { ReactNode } from "react";
import { Alert } from "../../_components/alert.tsx";
import { OrderButtons } from "../../_components/order-buttons.tsx";
import { callApi } from "../../_lib/call-api.ts";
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
  const move = (index: number): void =>
    task.run(() => callApi("PATCH", `/assignments/${id}/content`, { place: index + 1 }));
  return (
    <>
      <div className="flex justify-end gap-1">
        <OrderButtons name={title} index={place - 1} length={places} onMove={move} />
      </div>
      <Alert>{task.error}</Alert>
    </>
  );
}

import type { ReactNode } from "react";
import type { QueueView } from "../../../server/fleet/read-queue.ts";
import { Card } from "../card.tsx";
import { DataTable } from "../data-table.tsx";
import { KIND_NAMES } from "./job-name.tsx";

function duration(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  if (minutes < 1) return `${Math.max(0, seconds)} s`;
  return minutes < 60 ? `${minutes} min ${seconds % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

function Count({ all, own }: { all: number; own: number | undefined }): ReactNode {
  return (
    <>
      {all.toLocaleString("en")}
      {all > 0 && own !== undefined && <span className="text-muted"> ({own.toLocaleString("en")} in this course)</span>}
    </>
  );
}

export function QueueCounts({ queue, courseQueue }: Pick<QueueView, "queue" | "courseQueue">): ReactNode {
  return (
    <Card title="Jobs of all courses">
      <DataTable label="Jobs by kind" stacked>
        <thead>
          <tr>
            {["Kind", "Waiting", "Running", "Longest wait"].map((heading) => (
              <th key={heading} scope="col" className="w-1/4">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {queue.map(({ kind, waiting, running, oldestWaitSeconds }, index) => (
            <tr key={kind}>
              <th scope="row" className="font-medium">
                {KIND_NAMES[kind]}s
              </th>
              <td data-label="Waiting">
                <Count all={waiting} own={courseQueue?.[index].waiting} />
              </td>
              <td data-label="Running">
                <Count all={running} own={courseQueue?.[index].running} />
              </td>
              <td data-label="Longest wait">{oldestWaitSeconds === null ? "none" : duration(oldestWaitSeconds)}</td>
            </tr>
          ))}
        </tbody>
      </DataTable>
    </Card>
  );
}

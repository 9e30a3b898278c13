import type { ReactNode } from "react";
import type { WorkerView } from "../../../server/fleet/read-queue.ts";
import { Card, Empty } from "../card.tsx";
import { DataTable } from "../data-table.tsx";
import { LocalTime } from "../local-time.tsx";
import { JobName } from "./job-name.tsx";

export function WorkerList({ workers }: { workers: WorkerView[] }): ReactNode {
  return (
    <Card title="Workers">
      {workers.length === 0 ? (
        <Empty>No worker is running.</Empty>
      ) : (
        <DataTable label="Workers and their work" stacked>
          <thead>
            <tr>
              {["Worker", "Grading", "Isolation", "Java", "Started"].map((heading) => (
                <th key={heading} scope="col" className="w-1/5">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {workers.map((worker) => (
              <tr key={worker.id} className="align-top wrap-anywhere">
                <th scope="row" className="font-medium">
                  {worker.host} <span className="font-normal text-muted">process {worker.pid}</span>
                </th>
                <td className="max-sm:w-full">
                  <Activity worker={worker} />
                </td>
                <td data-label="Isolation" className="max-sm:w-full">
                  {worker.isolation === "bubblewrap" ? (
                    "Bubblewrap sandbox"
                  ) : (
                    <span className="text-warn">Child process with no sandbox: {worker.isolationReason}</span>
                  )}
                </td>
                <td data-label="Java">{worker.jdk ? `JDK ${worker.jdk}` : "No JDK"}</td>
                <td data-label="Started">
                  <LocalTime iso={worker.startedAt} />
                </td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      )}
    </Card>
  );
}

function Activity({ worker: { alive, seenAt, job } }: { worker: WorkerView }): ReactNode {
  if (alive) return job ? <JobName job={job} /> : <span className="text-muted">Idle</span>;
  return (
    <span className="text-bad">
      Silent since <LocalTime iso={seenAt} />
    </span>
  );
}

import { useRef, useState, type ReactNode } from "react";
import type { FailedJob } from "../../../server/fleet/read-queue.ts";
import type { Retried } from "../../../server/fleet/retry-jobs.ts";
import { callApi } from "../../_lib/call-api.ts";
import { plural } from "../../_lib/plural.ts";
import { Card, Empty } from "../card.tsx";
import { LocalTime } from "../local-time.tsx";
import { TaskButton } from "../task-button.tsx";
import { JobName, jobName } from "./job-name.tsx";

export function FailedJobs({ path, jobs, count }: { path: string; jobs: FailedJob[]; count: number }): ReactNode {
  const [outcome, setOutcome] = useState("");
  const status = useRef<HTMLParagraphElement>(null);
  async function retry(jobId?: string): Promise<void> {
    const { retried } = await callApi<Retried>("POST", path, { jobId });
    setOutcome(retried > 0 ? `${plural(retried, "job")} went back in the queue.` : "That has been retried already.");
    // The button goes with its job.
    status.current?.focus();
  }
  return (
    <Card
      title="Failed jobs"
      actions={count > 1 && <TaskButton work={() => retry()}>Retry all {count.toLocaleString("en")}</TaskButton>}
    >
      <p
        ref={status}
        role="status"
        tabIndex={-1}
        className="text-sm text-good outline-none not-empty:px-4 not-empty:pt-4"
      >
        {outcome}
      </p>
      {count === 0 ? (
        <Empty>No job has failed.</Empty>
      ) : (
        <p className="p-4 text-sm text-muted">
          These could not be graded, and have no score.{count > jobs.length && ` The latest ${jobs.length} are shown.`}
        </p>
      )}
      <ul>
        {jobs.map((job) => (
          <li
            key={job.id}
            className="flex flex-wrap items-start gap-x-4 gap-y-2 border-t border-line px-4 py-3 text-sm"
          >
            <div className="min-w-0 flex-1 space-y-1 wrap-anywhere">
              <p className="font-medium">
                <JobName job={job} />
              </p>
              <Cause text={job.cause} />
              <p className="text-xs text-muted">
                <LocalTime iso={job.failedAt} />
              </p>
            </div>
            <TaskButton work={() => retry(job.id)} label={`Retry ${jobName(job)}`}>
              Retry
            </TaskButton>
          </li>
        ))}
      </ul>
    </Card>
  );
}

function Cause({ text }: { text: string }): ReactNode {
  const [first, ...rest] = text.trim().split("\n");
  return (
    <>
      <p>{first}</p>
      {rest.length > 0 && (
        <details className="text-xs">
          <summary className="w-fit cursor-pointer py-1 text-accent">Details</summary>
          <pre className="mt-1 rounded-md bg-sunken p-3 whitespace-pre-wrap">{rest.join("\n")}</pre>
        </details>
      )}
    </>
  );
}

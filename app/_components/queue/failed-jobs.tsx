import { useEffect, useRef, useState, type ReactNode } from "react";
import type { QueueView } from "../../../server/fleet/read-queue.ts";
import type { Retried } from "../../../server/fleet/retry-jobs.ts";
import { ApiError, callApi } from "../../_lib/call-api.ts";
import { plural } from "../../_lib/plural.ts";
import { Alert } from "../alert.tsx";
import { Card, Empty } from "../card.tsx";
import { LocalTime } from "../local-time.tsx";
import { TaskButton } from "../task-button.tsx";
import { JobName, jobName } from "./job-name.tsx";

/** How long the outcome of a retry is told, by the clock of the readings: it stays while none comes. */
const TOLD_FOR = 5000;

interface Props {
  path: string;
  view: QueueView;
  onRetried(): void;
}

export function FailedJobs({ path, view, onRetried }: Props): ReactNode {
  const { failed: jobs, failedCount: count, at } = view;
  const [last, setLast] = useState<{ at: string; done?: string; error?: string }>();
  const isNews =
    last && Date.parse(at) - Date.parse(last.at) < TOLD_FOR && !jobs.some(({ failedAt }) => failedAt > last.at);
  const outcome = isNews ? last : undefined;
  const status = useRef<HTMLParagraphElement>(null);
  // An answer may be long in coming.
  const readAt = useRef(at);
  useEffect(() => void (readAt.current = at), [at]);
  async function retry(jobId?: string): Promise<void> {
    try {
      const { retried } = await callApi<Retried>("POST", path, { jobId });
      setLast({
        at: readAt.current,
        done: retried > 0 ? `${plural(retried, "job")} went back in the queue.` : "That has been retried already.",
      });
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      return setLast({ at: readAt.current, error: error.message });
    }
    onRetried();
    // The button goes with its job.
    status.current?.focus();
  }
  return (
    <Card
      title="Failed jobs"
      actions={
        count > 1 && (
          <TaskButton work={() => retry()} refresh={false}>
            Retry all {count.toLocaleString("en")}
          </TaskButton>
        )
      }
    >
      <p
        ref={status}
        role="status"
        tabIndex={-1}
        className="text-sm text-good outline-none not-empty:px-4 not-empty:pt-4"
      >
        {outcome?.done}
      </p>
      <div className="px-4 pt-4 empty:hidden">
        <Alert>{outcome?.error}</Alert>
      </div>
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
            <TaskButton work={() => retry(job.id)} refresh={false} label={`Retry ${jobName(job)}`}>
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

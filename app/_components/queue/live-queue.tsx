"use client";

import type { ReactNode } from "react";
import type { QueueView } from "../../../server/fleet/read-queue.ts";
import { useFetched } from "../../_lib/use-fetched.ts";
import { Alert } from "../alert.tsx";
import { FailedJobs } from "./failed-jobs.tsx";
import { QueueCounts } from "./queue-counts.tsx";
import { WorkerList } from "./worker-list.tsx";

const NO_WORKER =
  "No worker is running, so nothing is being graded. Submissions are still taken and keep their time of receipt. Whoever runs this site needs to start a worker.";
const UNREACHABLE = "The site cannot reach the queue. Submissions are still taken, and are graded once it is back.";

function describeWait({ waiting, advice }: NonNullable<QueueView["missingJdk"]>): string {
  const jobs = waiting === 1 ? "1 job waits" : `${waiting.toLocaleString("en")} jobs wait`;
  return `${jobs} for a worker with a JDK. Submissions keep their time of receipt. ${advice}`;
}

/** `path` is the route that gives the view. */
export function LiveQueue({ path, rendered }: { path: string; rendered: QueueView }): ReactNode {
  const { data: view, trouble, refresh } = useFetched(path, { rendered, every: () => 1000 });
  const { missingJdk } = view;
  return (
    <div className="space-y-5">
      <Alert>{trouble && `This page is out of date. ${trouble}`}</Alert>
      <Alert>{!trouble && !view.workers.some(({ alive }) => alive) && NO_WORKER}</Alert>
      <Alert>{!trouble && !view.reachable && UNREACHABLE}</Alert>
      <Alert>{!trouble && missingJdk && missingJdk.waiting > 0 && describeWait(missingJdk)}</Alert>
      <QueueCounts queue={view.queue} courseQueue={view.courseQueue} />
      <FailedJobs path={`${path}/retry`} view={view} onRetried={refresh} />
      <WorkerList workers={view.workers} />
      {missingJdk?.waiting === 0 && <p className="text-sm text-muted">No worker has a JDK. {missingJdk.advice}</p>}
    </div>
  );
}

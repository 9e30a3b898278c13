"use client";

import { useEffect, type ReactNode } from "react";
import type { ComparisonStatus } from "../../../../../server/similarity/read-report.ts";
import { useFetched } from "../../../../_lib/use-fetched.ts";
import { useRefresh } from "../../../../_lib/use-refresh.ts";

const INTERVAL = 1000;

/** Follows a comparison, and renders the page anew when it begins or ends. */
export function LiveStatus({
  assignmentId,
  rendered,
}: {
  assignmentId: string;
  rendered: ComparisonStatus;
}): ReactNode {
  const { refresh } = useRefresh();
  const { data, trouble } = useFetched(`/assignments/${assignmentId}/similarity/status`, {
    rendered,
    every: ({ status }) => status === "running" && INTERVAL,
  });
  useEffect(() => {
    if (data.status !== rendered.status) refresh();
  }, [data, rendered, refresh]);
  const isRunning = rendered.status === "running";
  return (
    <p role="status" className={isRunning ? "font-medium" : "sr-only"}>
      {isRunning && "Comparing. You can leave this page."}
      {isRunning && trouble && <span className="text-warn"> {trouble}</span>}
      {rendered.status === "done" && "The report is ready."}
    </p>
  );
}

"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import type { RegradeScope } from "../../server/regrades/start-regrade.ts";
import { callApi } from "../_lib/call-api.ts";
import { useTask } from "../_lib/use-task.ts";
import { Alert } from "./alert.tsx";

interface Props extends RegradeScope {
  assignmentId: string;
  /** A question to ask first. */
  confirm?: string;
  /** For a screen reader, where a page has many. */
  label?: string;
  className?: string;
  children?: ReactNode;
}

/** Regrades one submission, one person's, or with neither all, and goes to the regrade's page. */
export function RegradeButton(props: Props): ReactNode {
  const { assignmentId, userId, submissionId, confirm, label, className = "button", children = "Regrade" } = props;
  const router = useRouter();
  const task = useTask();
  async function start(): Promise<void> {
    const path = `/assignments/${assignmentId}/regrades`;
    const { id } = await callApi<{ id: string }>("POST", path, { userId, submissionId });
    router.push(`${path}/${id}`);
  }
  function press(): void {
    if (!confirm || window.confirm(confirm)) task.run(start, { refresh: false });
  }
  return (
    <>
      <button type="button" className={className} aria-label={label} disabled={task.pending} onClick={press}>
        {children}
      </button>
      <Alert>{task.error}</Alert>
    </>
  );
}

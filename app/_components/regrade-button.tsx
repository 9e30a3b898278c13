"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import type { RegradeScope } from "../../server/regrades/start-regrade.ts";
import { callApi } from "../_lib/call-api.ts";
import { TaskButton, type TaskButtonProps } from "./task-button.tsx";

interface Props extends RegradeScope, TaskButtonProps {
  assignmentId: string;
}

/** Regrades one submission, one person's, or with neither all, and goes to the regrade's page. */
export function RegradeButton(props: Props): ReactNode {
  const { assignmentId, userId, submissionId, afresh, version, children = "Regrade", ...button } = props;
  const router = useRouter();
  async function start(): Promise<void> {
    const path = `/assignments/${assignmentId}/regrades`;
    const { id } = await callApi<{ id: string }>("POST", path, { userId, submissionId, afresh, version });
    router.push(`${path}/${id}`);
  }
  return (
    <TaskButton work={start} refresh={false} {...button}>
      {children}
    </TaskButton>
  );
}

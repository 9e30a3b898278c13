"use client";

import type { ReactNode } from "react";
import { callApi } from "../_lib/call-api.ts";
import { useTask } from "../_lib/use-task.ts";
import { Alert } from "./alert.tsx";

interface Props {
  method: "POST" | "PUT" | "PATCH" | "DELETE";
  path: string;
  body?: unknown;
  /** A question to ask first. */
  confirm?: string;
  /** For a screen reader, where many rows have the same button. */
  label?: string;
  className?: string;
  children: ReactNode;
}

/** Makes one call and renders the page anew. */
export function ApiButton({ method, path, body, confirm, label, className = "button", children }: Props): ReactNode {
  const task = useTask();
  function press(): void {
    if (!confirm || window.confirm(confirm)) task.run(() => callApi(method, path, body));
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

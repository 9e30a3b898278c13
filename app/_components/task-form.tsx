"use client";

import type { ReactNode } from "react";
import { useTask } from "../_lib/use-task.ts";
import { Alert } from "./alert.tsx";

interface Props {
  /** Sends the values. An `ApiError` is shown beside the button, and the fields keep what was entered. */
  onSubmit(values: FormData, form: HTMLFormElement): Promise<unknown>;
  button: string;
  /** Said once it has worked. */
  done?: string;
  className?: string;
  children?: ReactNode;
}

export function TaskForm({ onSubmit, button, done, className = "space-y-4 p-4", children }: Props): ReactNode {
  const task = useTask();
  return (
    <form
      // Before the page's script has loaded, a GET would put the values into the address.
      method="post"
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        const form = event.currentTarget;
        task.run(() => onSubmit(new FormData(form), form));
      }}
    >
      {children}
      <Alert>{task.error}</Alert>
      <div className="flex items-center gap-3">
        <button className="button button-primary" disabled={task.pending}>
          {button}
        </button>
        <span role="status" className="text-sm text-good">
          {task.succeeded && done}
        </span>
      </div>
    </form>
  );
}

"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import { useTask } from "../_lib/use-task.ts";
import { Alert } from "./alert.tsx";
import { Button } from "./button.tsx";

interface Props {
  /** Sends the values. An `ApiError` is shown beside the button, and the fields keep what was entered. */
  onSubmit(values: FormData, form: HTMLFormElement): Promise<unknown>;
  button: string;
  /** Said once it has worked, until the next edit. */
  done?: string;
  className?: string;
  children?: ReactNode;
}

export function TaskForm({ onSubmit, button, done, className = "space-y-4 p-4", children }: Props): ReactNode {
  const task = useTask();
  const [edited, setEdited] = useState(false);
  const submitButton = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    // New values may have replaced the field that had the focus.
    if (task.succeeded && document.activeElement === document.body)
      submitButton.current?.focus({ preventScroll: true });
  }, [task.succeeded]);
  return (
    <form
      // Before the page's script has loaded, a GET would put the values into the address.
      method="post"
      className={className}
      onChange={() => setEdited(true)}
      onSubmit={(event) => {
        event.preventDefault();
        setEdited(false);
        const form = event.currentTarget;
        task.run(() => onSubmit(new FormData(form), form));
      }}
    >
      {children}
      <Alert>{task.error}</Alert>
      <div className="flex items-center gap-3">
        <Button ref={submitButton} type="submit" className="button button-primary shrink-0" busy={task.pending}>
          {button}
        </Button>
        <span role="status" className="text-sm text-good">
          {task.succeeded && !edited && done}
        </span>
      </div>
    </form>
  );
}

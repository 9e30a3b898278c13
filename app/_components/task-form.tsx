"use client";

import { useCallback, useEffect, useRef, useState, type ReactNode } from "react";
import type { CallReviewed } from "../_lib/call-reviewed.ts";
import { useTask } from "../_lib/use-task.ts";
import { Alert } from "./alert.tsx";
import { Button } from "./button.tsx";
import { RefusalsContext } from "./form-context.ts";
import { GradeMovesDialog } from "./grade-moves-dialog.tsx";

export interface TaskFormProps {
  /** Sends the values. An `ApiError` is shown at the field that it names, or else beside the button. */
  onSubmit(values: FormData, form: HTMLFormElement, callReviewed: CallReviewed): Promise<unknown>;
  /** Once it has worked. State that is set here shows together with the new page. */
  onDone?(): void;
  button: string;
  /** Said once it has worked, until the next edit. */
  done?: string;
  className?: string;
  children?: ReactNode;
}

/** The fields keep what was entered when it fails. To change values that are stored, use `EditForm`. */
export function TaskForm({
  onSubmit,
  onDone,
  button,
  done,
  className = "space-y-4 p-4",
  children,
}: TaskFormProps): ReactNode {
  const task = useTask();
  const [edited, setEdited] = useState(false);
  const [names, setNames] = useState<string[]>([]);
  const register = useCallback((name: string) => {
    setNames((others) => [...others, name]);
    return () => setNames((all) => all.filter((_, index) => index !== all.indexOf(name)));
  }, []);
  const refused = names.find((name) => name === task.fieldError?.field);
  const formElement = useRef<HTMLFormElement>(null);
  const submitButton = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (refused) formElement.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
    else if (task.error) submitButton.current?.scrollIntoView({ block: "nearest" });
  }, [refused, task.error]);
  useEffect(() => {
    // New values may have replaced the field that had the focus.
    if (task.succeeded && document.activeElement === document.body)
      submitButton.current?.focus({ preventScroll: true });
  }, [task.succeeded]);
  return (
    <form
      ref={formElement}
      // Before the page's script has loaded, a GET would put the values into the address.
      method="post"
      className={className}
      onChange={() => setEdited(true)}
      onSubmit={(event) => {
        event.preventDefault();
        setEdited(false);
        const form = event.currentTarget;
        const values = new FormData(form);
        task.run((callReviewed) => onSubmit(values, form, callReviewed), { onDone });
      }}
    >
      <RefusalsContext value={{ error: task.fieldError, register }}>{children}</RefusalsContext>
      <Alert>{!refused && task.error}</Alert>
      <div className="flex items-center gap-3">
        <Button ref={submitButton} type="submit" className="button button-primary shrink-0" busy={task.pending}>
          {button}
        </Button>
        <span role="status" className="text-sm text-good">
          {task.succeeded && !edited && done}
        </span>
        <GradeMovesDialog question={task.question} />
      </div>
    </form>
  );
}

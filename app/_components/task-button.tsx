import type { ReactNode } from "react";
import { useTask, type Work } from "../_lib/use-task.ts";
import { Alert } from "./alert.tsx";
import { Button } from "./button.tsx";
import { GradeMovesDialog } from "./grade-moves-dialog.tsx";

export interface TaskButtonProps {
  /** A question to ask first. */
  confirm?: string;
  /** For a screen reader, where many rows have the same button. */
  label?: string;
  className?: string;
  children?: ReactNode;
}

interface Props extends TaskButtonProps {
  work: Work;
  /** False where the work goes to another page. */
  refresh?: boolean;
}

/** Does its work and renders the page anew, or says why it could not. */
export function TaskButton({ work, refresh, confirm, label, ...button }: Props): ReactNode {
  const task = useTask();
  function press(): void {
    if (!confirm || window.confirm(confirm)) task.run(work, { refresh });
  }
  return (
    <>
      <Button aria-label={label} busy={task.pending} onClick={press} {...button} />
      <Alert>{task.error}</Alert>
      <GradeMovesDialog question={task.question} />
    </>
  );
}

"use client";

import type { ReactNode } from "react";
import { callApi } from "../_lib/call-api.ts";
import { TaskButton, type TaskButtonProps } from "./task-button.tsx";

interface Props extends TaskButtonProps {
  method: "POST" | "PUT" | "PATCH" | "DELETE";
  path: string;
  body?: unknown;
  /** Shows first whose grades would move. The route must take `dryRun`. */
  movesGrades?: boolean;
}

/** Makes one call and renders the page anew. */
export function ApiButton({ method, path, body, movesGrades, ...button }: Props): ReactNode {
  return <TaskButton work={(callReviewed) => (movesGrades ? callReviewed : callApi)(method, path, body)} {...button} />;
}

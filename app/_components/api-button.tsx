"use client";

import type { ReactNode } from "react";
import { callApi } from "../_lib/call-api.ts";
import { TaskButton, type TaskButtonProps } from "./task-button.tsx";

interface Props extends TaskButtonProps {
  method: "POST" | "PUT" | "PATCH" | "DELETE";
  path: string;
  body?: unknown;
}

/** Makes one call and renders the page anew. */
export function ApiButton({ method, path, body, ...button }: Props): ReactNode {
  return <TaskButton work={() => callApi(method, path, body)} {...button} />;
}

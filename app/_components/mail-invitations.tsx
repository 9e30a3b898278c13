"use client";

import { useState, type ReactNode } from "react";
import { callApi } from "../_lib/call-api.ts";
import { plural } from "../_lib/plural.ts";
import { TaskForm } from "./task-form.tsx";

interface Props {
  path: string;
  body?: object;
  button: string;
  className?: string;
  children?: ReactNode;
}

export function MailInvitations({ path, body, ...form }: Props): ReactNode {
  const [queued, setQueued] = useState(0);
  async function mail(): Promise<void> {
    setQueued((await callApi<{ queued: number }>("POST", path, body)).queued);
  }
  const done =
    queued > 0
      ? `${plural(queued, "invitation is on its way", "invitations are on their way")}. The Mail tab shows any that fail.`
      : "There was no new invitation to send. The Mail tab shows any that are held up.";
  return <TaskForm onSubmit={mail} done={done} {...form} />;
}

import { useRouter } from "next/navigation";
import { useState, useTransition } from "react";
import { ApiError } from "./call-api.ts";

export interface Task {
  /** Does the work, and then renders the page anew unless told not to. */
  run(work: () => Promise<unknown>, options?: { refresh?: boolean }): void;
  pending: boolean;
  /** Why the last run failed. */
  error: string | undefined;
  succeeded: boolean;
}

/** The state of something that a button or a form asks of the API. */
export function useTask(): Task {
  const router = useRouter();
  const [outcome, setOutcome] = useState<{ error?: string }>();
  const [pending, startTransition] = useTransition();
  const run: Task["run"] = (work, { refresh = true } = {}) => {
    setOutcome(undefined);
    startTransition(async () => {
      try {
        await work();
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        setOutcome({ error: error.message });
        return;
      }
      startTransition(() => {
        setOutcome({});
        if (refresh) router.refresh();
      });
    });
  };
  return { run, pending, error: outcome?.error, succeeded: outcome !== undefined && outcome.error === undefined };
}

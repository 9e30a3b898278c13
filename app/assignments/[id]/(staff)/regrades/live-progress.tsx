"use client";

import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import type { RegradeProgress } from "../../../../../server/regrades/progress.ts";
import { ApiError, callApi } from "../../../../_lib/call-api.ts";
import { plural } from "../../../../_lib/plural.ts";

const POLL_INTERVAL = 1000;
/** The page's tables cost far more than the count does. */
const REFRESH_INTERVAL = 10_000;

const doneOf = ({ graded, failed }: RegradeProgress): number => graded + failed;

/** Follows a regrade, and renders the page anew now and then and at the end. */
export function LiveProgress({ initial }: { initial: RegradeProgress }): ReactNode {
  const router = useRouter();
  const [polled, setPolled] = useState(initial);
  const [trouble, setTrouble] = useState<string>();
  const { id, finished: wasFinished } = initial;
  useEffect(() => {
    if (wasFinished) return;
    let stopped = false;
    let shown = { at: Date.now(), done: 0 };
    async function poll(): Promise<void> {
      try {
        const current = await callApi<RegradeProgress>("GET", `/regrades/${id}/progress`);
        if (stopped) return;
        setPolled(current);
        setTrouble(undefined);
        if (current.finished) return router.refresh();
        if (doneOf(current) > shown.done && Date.now() - shown.at > REFRESH_INTERVAL) {
          shown = { at: Date.now(), done: doneOf(current) };
          router.refresh();
        }
      } catch (error) {
        const isRefusal = error instanceof ApiError && error.status > 0;
        setTrouble(isRefusal ? error.message : "The server is not answering. Still trying.");
      }
      if (!stopped) timer = setTimeout(poll, POLL_INTERVAL);
    }
    let timer = setTimeout(poll, POLL_INTERVAL);
    return () => {
      stopped = true;
      clearTimeout(timer);
    };
  }, [id, wasFinished, router]);

  const progress = doneOf(polled) > doneOf(initial) ? polled : initial;
  const { submissions, failed, changed, finished } = progress;
  return (
    <div className="space-y-1.5 text-sm">
      {!finished && (
        <div
          role="progressbar"
          aria-label="Submissions regraded"
          aria-valuemax={submissions}
          aria-valuenow={doneOf(progress)}
          className="h-2 rounded-full bg-line"
        >
          <div
            className="h-full rounded-full bg-accent transition-[width]"
            style={{ width: `${(100 * doneOf(progress)) / submissions}%` }}
          />
        </div>
      )}
      <p>
        <span role="status" className="font-medium">
          {finished ? "Finished." : "Running."}
        </span>{" "}
        {progress.graded.toLocaleString("en")} of {submissions.toLocaleString("en")} regraded,{" "}
        {plural(changed, "score")} changed.
        {failed > 0 && <span className="text-bad"> Grading failed for {failed}, where the earlier result stands.</span>}
        {trouble && !finished && <span className="text-warn"> {trouble}</span>}
      </p>
    </div>
  );
}

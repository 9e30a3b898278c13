"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { RegradeProgress } from "../../../../../server/regrades/progress.ts";
import { ProgressBar } from "../../../../_components/progress-bar.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { usePolling } from "../../../../_lib/use-polling.ts";

/** The page's tables cost far more than the count does. */
const REFRESH_INTERVAL = 10_000;

const doneOf = ({ graded, failed }: RegradeProgress): number => graded + failed;

/** Follows a regrade, and renders the page anew now and then and at the end. */
export function LiveProgress({ initial }: { initial: RegradeProgress }): ReactNode {
  const router = useRouter();
  const [polled, setPolled] = useState(initial);
  const [shown, setShown] = useState(() => ({ at: Date.now(), done: doneOf(initial) }));
  const progress = doneOf(polled) > doneOf(initial) ? polled : initial;
  const { id, submissions, failed, changed, finished } = progress;
  const trouble = usePolling<RegradeProgress>(finished ? null : `/regrades/${id}/progress`, (current) => {
    setPolled(current);
    if (current.finished || (doneOf(current) > shown.done && Date.now() - shown.at > REFRESH_INTERVAL)) {
      setShown({ at: Date.now(), done: doneOf(current) });
      router.refresh();
    }
  });
  return (
    <div className="space-y-1.5 text-sm">
      {!finished && <ProgressBar label="Submissions regraded" value={doneOf(progress)} max={submissions} />}
      <p>
        <span role="status" className="font-medium">
          {finished ? "Finished." : "Running."}
        </span>{" "}
        {progress.graded.toLocaleString("en")} of {submissions.toLocaleString("en")} regraded,{" "}
        {plural(changed, "score")} changed.
        {failed > 0 && <span className="text-bad"> Grading failed for {failed}, where the earlier result stands.</span>}
        {trouble && <span className="text-warn"> {trouble}</span>}
      </p>
    </div>
  );
}

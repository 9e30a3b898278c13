"use client";

import { useEffect, useRef, type ReactNode } from "react";
import type { RegradeProgress } from "../../../../../server/regrades/progress.ts";
import { ProgressBar } from "../../../../_components/progress-bar.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { useFetched } from "../../../../_lib/use-fetched.ts";
import { useRefresh } from "../../../../_lib/use-refresh.ts";

const COUNT_INTERVAL = 1000;
/** The page's tables cost far more than the count does. */
const REFRESH_INTERVAL = 10_000;

const doneOf = ({ graded, failed }: RegradeProgress): number => graded + failed;

/** Follows a regrade, and renders the page anew now and then and at the end. */
export function LiveProgress({ rendered }: { rendered: RegradeProgress }): ReactNode {
  const { refresh } = useRefresh();
  const { data: progress, trouble } = useFetched(`/regrades/${rendered.id}/progress`, {
    rendered,
    every: ({ finished }) => !finished && COUNT_INTERVAL,
  });
  const { submissions, failed, changed, finished } = progress;
  const renderedAt = useRef(0);
  useEffect(() => void (renderedAt.current = Date.now()), [rendered]);
  useEffect(() => {
    const isDue = progress.finished || Date.now() - renderedAt.current > REFRESH_INTERVAL;
    if (isDue && doneOf(progress) > doneOf(rendered)) refresh();
  }, [progress, rendered, refresh]);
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
        {trouble && !finished && <span className="text-warn"> {trouble}</span>}
      </p>
    </div>
  );
}

import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { Followed } from "../../../server/grading/views.ts";
import { ApiError } from "../../_lib/call-api.ts";
import { readEvents } from "../../_lib/read-events.ts";
import { useFetched } from "../../_lib/use-fetched.ts";

const RECONNECT_DELAY = 1500;
/** Staff may retry what could not be graded. */
const WHILE_FAILED = 5000;

type Watched = Followed & { score?: number; maxScore?: number };

export interface LiveSource<View> {
  /** `/submissions/ID`, `/runs/ID` or `/scratch-runs/ID`. Give the component a key that changes with it. */
  path: string;
  /** For staff: a result other than the one that counts. */
  result?: string;
  /** Where the server rendered it. */
  initial?: View;
}

/**
 * Follows a submission or a run. Each event is the whole view, so resuming needs no history. `onOutcome` hears when
 * it finishes, and when a retry or a regrade changes how it had finished.
 */
export function useLiveView<View extends Watched>(
  { path, result, initial }: LiveSource<View>,
  onOutcome?: () => void,
): { view: View | undefined; failure: ApiError | null } {
  const query = result ? `?${new URLSearchParams({ result })}` : "";
  const {
    data: view,
    error,
    set,
  } = useFetched<View>(path + query, {
    rendered: initial,
    every: ({ status }) => status === "error" && WHILE_FAILED,
  });
  const [broken, setBroken] = useState<ApiError | null>(null);
  // A view that was at hand from the start may say "In the queue" of what has long been graded.
  const [isCurrent, setIsCurrent] = useState(view === undefined);
  const isGrading = view?.status === "queued" || view?.status === "running";

  useEffect(() => {
    if (!isGrading) return;
    const left = new AbortController();
    let timer: ReturnType<typeof setTimeout>;
    async function connect(): Promise<void> {
      try {
        await readEvents<View>(`${path}/events${query}`, left.signal, (next) => {
          setBroken(null);
          setIsCurrent(true);
          set(next);
        });
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        if (!left.signal.aborted) setBroken(error);
        if (error.status === 404) return;
      }
      if (!left.signal.aborted) timer = setTimeout(connect, RECONNECT_DELAY);
    }
    void connect();
    return () => {
      left.abort();
      clearTimeout(timer);
    };
  }, [path, query, isGrading, set]);

  const outcome = outcomeOf(view);
  const announced = useRef(outcomeOf(initial));
  const announce = useEffectEvent(() => onOutcome?.());
  useEffect(() => {
    if (announced.current !== outcome) announce();
    announced.current = outcome;
  }, [outcome]);

  if (isGrading) return { view: isCurrent ? view : undefined, failure: broken };
  return { view, failure: view ? null : error };
}

function outcomeOf(view: Watched | undefined): string | undefined {
  if (view?.status === "graded") return `${view.score} of ${view.maxScore}`;
  return view?.status === "error" ? "error" : undefined;
}

import { useEffect, useEffectEvent, useState } from "react";
import type { RunView } from "../../../server/grading/views.ts";

const RETRY_INTERVAL = 3000;

export type Connection = "live" | "lost" | "signed-out" | "gone";

function isFinished(view: RunView | undefined): boolean {
  return view?.status === "graded" || view?.status === "error";
}

/** Follows a submission or a run until it is finished. Each event is the whole view, so resuming needs no history. */
export function useLiveView(
  url: string,
  initial: RunView | undefined,
  onFinished?: (view: RunView) => void,
): { view: RunView | undefined; connection: Connection } {
  const [pushed, setPushed] = useState<RunView>();
  const [connection, setConnection] = useState<Connection>("live");
  // The page's own copy is the newer one after a regrade.
  const view = isFinished(initial) ? initial : (pushed ?? initial);
  const finished = isFinished(view);
  const announce = useEffectEvent((last: RunView) => onFinished?.(last));

  useEffect(() => {
    if (finished) return;
    const unmounted = new AbortController();
    let events: EventSource;
    let timer: ReturnType<typeof setTimeout>;
    function connect(): void {
      events = new EventSource(url);
      events.onmessage = ({ data }) => {
        const next: RunView = JSON.parse(data);
        setConnection("live");
        setPushed(next);
        if (!isFinished(next)) return;
        events.close();
        announce(next);
      };
      events.onerror = async () => {
        // The browser reconnects by itself after a broken connection, but not after a refusal, whose status it hides.
        if (events.readyState !== EventSource.CLOSED) return setConnection("lost");
        const answer = await fetch(url, { signal: unmounted.signal }).catch(() => undefined);
        if (unmounted.signal.aborted) return;
        void answer?.body?.cancel();
        setConnection(answer?.status === 404 ? "gone" : answer?.status === 401 ? "signed-out" : "lost");
        if (answer?.status !== 404) timer = setTimeout(connect, RETRY_INTERVAL);
      };
    }
    connect();
    return () => {
      unmounted.abort();
      clearTimeout(timer);
      events.close();
    };
  }, [url, finished]);

  return { view, connection: finished ? "live" : connection };
}

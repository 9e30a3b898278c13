import { useCallback, useEffect, useRef, useState } from "react";
import type { OpenAssignment } from "../../../server/pages/open-assignment.ts";
import { callApi } from "../../_lib/call-api.ts";

const WHILE_GRADING = 5000;

interface Fresh<T> {
  assignment: T;
  /** Rejects if the server does not answer. */
  load(): Promise<T>;
  /** Keeps what it has if the server does not answer. */
  refresh(): void;
}

/** Follows scores and attempts through the API. Next's own refresh reloads the page when the server is away. */
export function useFresh<T extends OpenAssignment>(path: string, opening: T): Fresh<T> {
  const [assignment, setAssignment] = useState(opening);
  const order = useRef({ asked: 0, shown: 0 });
  const load = useCallback(async () => {
    const turn = ++order.current.asked;
    const answer = await callApi<T>("GET", path);
    if (turn > order.current.shown) {
      order.current.shown = turn;
      setAssignment(answer);
    }
    return answer;
  }, [path]);
  const refresh = useCallback(() => void load().catch(() => undefined), [load]);

  useEffect(() => {
    // Back and Forward bring a page from a cache.
    refresh();
    window.addEventListener("focus", refresh);
    return () => window.removeEventListener("focus", refresh);
  }, [refresh]);

  // Only the result that is shown is pushed.
  useEffect(() => {
    if (!assignment.grading) return;
    const timer = setInterval(() => document.hidden || refresh(), WHILE_GRADING);
    return () => clearInterval(timer);
  }, [assignment.grading, refresh]);

  return { assignment, load, refresh };
}

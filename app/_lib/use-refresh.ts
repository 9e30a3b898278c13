import { useRouter } from "next/navigation";
import { useCallback, useEffect, useEffectEvent, useLayoutEffect, useRef, useState, useTransition } from "react";
import { callApi, type ApiError } from "./call-api.ts";

const RETRY_INTERVAL = 3000;
const TIMEOUT = 5000;

interface Refresh {
  refresh(): void;
  /** Stops waiting for the server. */
  cancel(): void;
  /** Why the page has not been rendered anew yet. */
  failure: string | undefined;
}

/** Renders the page anew once the server answers. Offline, `router.refresh()` would leave for the browser's error page. */
export function useRefresh(onRendered?: () => void): Refresh {
  const router = useRouter();
  const [wish, setWish] = useState<object | null>(null);
  const [failure, setFailure] = useState<string>();
  const [isRendering, startRendering] = useTransition();

  useEffect(() => {
    if (!wish) return;
    let isWanted = true;
    let timer: ReturnType<typeof setTimeout>;
    async function attempt(): Promise<void> {
      const error = await callApi("GET", "/me", undefined, { timeout: TIMEOUT }).then(
        () => null,
        (error: ApiError) => error,
      );
      if (!isWanted) return;
      // Whoever is signed in now, or nobody, is the page's own business.
      if (error?.isPassing) {
        setFailure(error.status === 0 ? "The server is not answering. Still trying." : error.message);
        timer = setTimeout(attempt, RETRY_INTERVAL);
        return;
      }
      setWish(null);
      setFailure(undefined);
      startRendering(() => router.refresh());
    }
    void attempt();
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [wish, router]);

  const announce = useEffectEvent(() => onRendered?.());
  const wasRendering = useRef(false);
  useLayoutEffect(() => {
    if (wasRendering.current && !isRendering) announce();
    wasRendering.current = isRendering;
  }, [isRendering]);

  return {
    refresh: useCallback(() => setWish({}), []),
    cancel: useCallback(() => (setWish(null), setFailure(undefined)), []),
    failure,
  };
}

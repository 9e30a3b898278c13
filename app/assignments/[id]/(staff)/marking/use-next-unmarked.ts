import { useContext, useEffect, useRef, useState } from "react";
import type { NextUnmarked } from "../../../../../server/marking/next-unmarked.ts";
import { callApi, type ApiError } from "../../../../_lib/call-api.ts";
import { useDesk } from "./desk.ts";
import { KeysContext } from "./keys.tsx";

interface Taking {
  take(): void;
  pending: boolean;
  /** Why the user is still here. */
  remark: string | undefined;
}

export function useNextUnmarked(): Taking {
  const { assignmentId, place, go } = useDesk();
  const { isLeaving: pending, setLeaving } = useContext(KeysContext)!;
  const [remark, setRemark] = useState<string>();
  const isShown = useRef(false);
  useEffect(() => {
    isShown.current = true;
    return () => void (isShown.current = false);
  }, []);

  async function take(): Promise<void> {
    if (pending) return;
    setLeaving(true);
    setRemark(undefined);
    const { names, show, at } = place;
    try {
      const path = `/assignments/${assignmentId}/marking/next`;
      const { key, withColleagues } = await callApi<NextUnmarked>("POST", path, { names, after: at });
      if (key) return isShown.current ? go({ names, show, at: key }) : undefined;
      const rest = at ? "other unmarked work" : "unmarked work";
      setRemark(withColleagues > 0 ? `Colleagues have all the ${rest} open.` : `There is no ${rest}.`);
    } catch (error) {
      const { status, message } = error as ApiError;
      setRemark(status === 0 ? "The server is not answering, so it cannot say what is next." : message);
    } finally {
      setLeaving(false);
    }
  }
  return { take: () => void take(), pending, remark };
}

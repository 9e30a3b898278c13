import { useEffect, useEffectEvent, useState } from "react";
import { callApi, type ApiError } from "./call-api.ts";

const INTERVAL = 1000;

/**
 * Reads a route every second while `path` is not null. When `path` or `subject` changes, an answer that is on its way
 * is dropped. Returns why the last try failed.
 */
export function usePolling<Answer>(
  path: string | null,
  onAnswer: (answer: Answer) => void,
  subject?: string,
): string | undefined {
  const [trouble, setTrouble] = useState<string>();
  const deliver = useEffectEvent(onAnswer);
  useEffect(() => {
    if (path === null) return;
    let wanted = true;
    const poll = async (): Promise<void> => {
      try {
        const answer = await callApi<Answer>("GET", path);
        if (wanted) deliver(answer);
        setTrouble(undefined);
      } catch (error) {
        const { status, message } = error as ApiError;
        setTrouble(status > 0 ? message : "The server is not answering. Still trying.");
      }
      if (wanted) timer = setTimeout(poll, INTERVAL);
    };
    let timer = setTimeout(poll, INTERVAL);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [path, subject]);
  return path === null ? undefined : trouble;
}

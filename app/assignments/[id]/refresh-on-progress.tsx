"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";
import type { SubmissionStatus } from "../../../server/submissions/views.ts";

const POLL_INTERVAL = 750;

/**
 * Renders the page anew once a submission has moved on. It asks the API first, because a refresh
 * while the server is away reloads the whole page and loses what is in the editor.
 */
export function RefreshOnProgress({ id, status }: { id: string; status: SubmissionStatus }): null {
  const router = useRouter();
  useEffect(() => {
    const unmounted = new AbortController();
    async function poll(): Promise<void> {
      const current = await fetch(`/api/v1/submissions/${id}`, { signal: unmounted.signal })
        .then((response) => (response.ok ? response.json() : null))
        .catch(() => null);
      if (unmounted.signal.aborted) return;
      if (current && current.status !== status) router.refresh();
      timer = setTimeout(poll, POLL_INTERVAL);
    }
    let timer = setTimeout(poll, POLL_INTERVAL);
    return () => {
      unmounted.abort();
      clearTimeout(timer);
    };
  }, [id, status, router]);
  return null;
}

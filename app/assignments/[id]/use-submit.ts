import { useRef, useState } from "react";
import type { OpenAssignment } from "../../../server/pages/open-assignment.ts";
import { ApiError, callApi } from "../../_lib/call-api.ts";
import { randomKey } from "../../_lib/random-key.ts";

export interface SubmitState {
  source: string;
  /** As the server told them since the dialog opened. */
  terms?: OpenAssignment;
  isBusy: boolean;
  /** This source was sent before and got no answer, so the server may have it. */
  isRetry: boolean;
  error?: string;
}

export interface Submit {
  /** Null while the dialog is closed. */
  state: SubmitState | null;
  /** Why sending failed, if the dialog had been closed by then. */
  lateError: string | undefined;
  open(source: string): void;
  confirm(): void;
  close(): void;
}

/** Nothing is sent on terms that the student has not seen. */
export function useSubmit(
  path: string,
  loadTerms: () => Promise<OpenAssignment>,
  onSubmitted: (id: string) => void,
): Submit {
  const [state, setState] = useState<SubmitState | null>(null);
  const [lateError, setLateError] = useState<string>();
  const isOpen = useRef(false);
  const unanswered = useRef<{ source: string; key: string }>(null);

  /** Gives the error, if it ends in one. */
  async function step(
    from: SubmitState,
    work: () => Promise<Partial<SubmitState> | null>,
  ): Promise<string | undefined> {
    const busy = { ...from, isBusy: true, error: undefined };
    setState(busy);
    const change = await work().catch((error: Error) => ({ error: error.message }));
    const next = change && { ...busy, isBusy: false, isRetry: unanswered.current?.source === from.source, ...change };
    setState((current) => (current === busy ? next : current));
    return change?.error;
  }

  async function send({ source, terms, isRetry }: SubmitState): Promise<Partial<SubmitState> | null> {
    if (!isRetry && terms?.dueAt) {
      const now = await loadTerms();
      if (JSON.stringify(now.lateness) !== JSON.stringify(terms.lateness)) {
        return { terms: now, error: "The terms changed while this was open, so nothing was sent. Please look again." };
      }
    }
    if (unanswered.current?.source !== source) unanswered.current = { source, key: randomKey() };
    try {
      const headers = { "Idempotency-Key": unanswered.current.key };
      const { id } = await callApi<{ id: string }>("POST", `${path}/submissions`, { source }, { headers });
      unanswered.current = null;
      onSubmitted(id);
      return null;
    } catch (error) {
      if (!isRetry && error instanceof ApiError && error.status >= 400 && error.status < 500) unanswered.current = null;
      // The history is where the student looks for whether it arrived.
      if (unanswered.current) loadTerms().catch(() => undefined);
      throw error;
    }
  }

  function open(source: string): void {
    isOpen.current = true;
    setLateError(undefined);
    void step({ source, isBusy: true, isRetry: false }, async () => ({ terms: await loadTerms() }));
  }

  function confirm(): void {
    if (!state || state.isBusy) return;
    void step(state, () => send(state)).then((error) => isOpen.current || setLateError(error));
  }

  function close(): void {
    isOpen.current = false;
    setState(null);
  }

  return { state, lateError, open, confirm, close };
}

import { useEffect, useMemo, useState } from "react";
import { callApi } from "./call-api.ts";

interface Preview<Answer> {
  /** For this file. While `pending` it is the answer to the options before, so that the page holds still. */
  answer?: Answer;
  error?: string;
  pending: boolean;
  retry(): void;
}

/** The dry run of posting a file, asked for again whenever the file or the query changes. */
export function usePreview<Answer>(path: string, query: URLSearchParams, file: Blob | null): Preview<Answer> {
  const [round, setRound] = useState(0);
  const url = `${path}?dryRun=true&${query}`;
  const request = useMemo(() => ({ url, file, round }), [url, file, round]);
  const [outcome, setOutcome] = useState<{ request: typeof request; answer?: Answer; error?: string }>();
  useEffect(() => {
    if (!request.file) return;
    let isCurrent = true;
    callApi<Answer>("POST", request.url, request.file).then(
      (answer) => isCurrent && setOutcome({ request, answer }),
      (error: Error) => isCurrent && setOutcome({ request, error: error.message }),
    );
    return () => void (isCurrent = false);
  }, [request]);
  return {
    answer: outcome?.request.file === file ? outcome.answer : undefined,
    error: outcome?.request === request ? outcome.error : undefined,
    pending: file !== null && outcome?.request !== request,
    retry: () => setRound((last) => last + 1),
  };
}

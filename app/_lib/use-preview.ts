import { useQuery } from "@tanstack/react-query";
import { callApi, type ApiError } from "./call-api.ts";
import { serialOf } from "./serial-of.ts";

interface Preview<Answer> {
  /** For this file. While `pending` it is the answer to the options before, so that the page holds still. */
  answer?: Answer;
  error?: string;
  pending: boolean;
  retry(): Promise<unknown>;
}

/** The dry run of posting a file, asked for again whenever the file or the query changes. */
export function usePreview<Answer>(path: string, query: URLSearchParams, file: Blob | null): Preview<Answer> {
  const url = `${path}?dryRun=true&${query}`;
  const serial = file && serialOf(file);
  const { data, error, isFetching, refetch } = useQuery<Answer, ApiError>({
    queryKey: [url, serial],
    queryFn: () => callApi<Answer>("POST", url, file),
    enabled: file !== null,
    placeholderData: (earlier, earlierQuery) => (earlierQuery?.queryKey[1] === serial ? earlier : undefined),
    gcTime: 0,
    // A preview that changed by itself could be applied unread, so only one that failed is asked for again.
    refetchOnWindowFocus: ({ state }) => state.error !== null,
    refetchOnReconnect: ({ state }) => state.error !== null,
  });
  return { answer: error ? undefined : data, error: error?.message, pending: isFetching, retry: refetch };
}

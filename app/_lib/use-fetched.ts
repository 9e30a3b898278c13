import { queryOptions, useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useMemo, useRef } from "react";
import { callApi, type ApiError } from "./call-api.ts";
import { serialOf } from "./serial-of.ts";

const RETRY_INTERVAL = 3000;

interface Options<Answer> {
  /**
   * The route's answer as the server rendered it. Pass the prop itself: another object is taken for a newer answer,
   * which it is after `router.refresh()`.
   */
  rendered?: Answer;
  /** Milliseconds from this answer to the next reading, or false when there is nothing to wait for. */
  every?(answer: Answer): number | false;
}

export interface Fetched<Answer, Data = Answer> {
  data: Data;
  /** Why the last reading failed, until one works. */
  error: ApiError | null;
  /** The same in words. */
  trouble: string | undefined;
  /** Takes an answer that came another way, and drops an older one that is on its way. */
  set(answer: Answer): void;
  /** Reads it now. Rejects with an `ApiError`. */
  load(): Promise<Answer>;
  /** Reads it now. A failure shows in `error`. */
  refresh(): void;
}

/** Follows a route: when the window gets the focus or the network returns, and as often as `every` says. */
export function useFetched<Answer extends object>(
  path: string,
  options: Options<Answer> & { rendered: Answer },
): Fetched<Answer>;
export function useFetched<Answer extends object>(
  path: string,
  options?: Options<Answer>,
): Fetched<Answer, Answer | undefined>;
export function useFetched<Answer extends object>(
  path: string,
  { rendered, every }: Options<Answer> = {},
): Fetched<Answer, Answer | undefined> {
  const client = useQueryClient();
  const query = useMemo(
    () =>
      queryOptions<Answer, ApiError>({
        // Back renders a page with the very props that it had, so their serial leads to what was read since.
        queryKey: [path, rendered && serialOf(rendered)],
        queryFn: () => callApi<Answer>("GET", path),
      }),
    [path, rendered],
  );
  const { data, error } = useQuery({
    ...query,
    initialData: rendered,
    // What the server has just rendered need not be read again.
    staleTime: ({ state }) => (state.dataUpdateCount === 0 ? Infinity : 0),
    refetchInterval: ({ state }) =>
      state.error?.isPassing ? RETRY_INTERVAL : (state.data && every?.(state.data)) || false,
  });
  const hadUpdates = useRef(false);
  useEffect(() => {
    const { queryKey } = query;
    // A rendering may have begun before the answer that it replaces.
    if (hadUpdates.current) void client.refetchQueries({ queryKey }, { cancelRefetch: false });
    return () => {
      hadUpdates.current = Boolean(client.getQueryState(queryKey)?.dataUpdateCount);
      // When it comes into view again, even what the server rendered is old.
      void client.invalidateQueries({ queryKey, refetchType: "none" });
    };
  }, [client, query]);
  const actions = useMemo(() => {
    const { queryKey } = query;
    function set(answer: Answer): void {
      void client.cancelQueries({ queryKey });
      client.setQueryData<Answer>(queryKey, answer);
    }
    // A request of its own, as one that is on its way may be older than whatever prompted this.
    async function load(): Promise<Answer> {
      const answer = await callApi<Answer>("GET", path);
      set(answer);
      return answer;
    }
    return { set, load, refresh: () => void client.refetchQueries({ queryKey }) };
  }, [client, path, query]);
  const trouble = error?.status === 0 ? "The server is not answering. Still trying." : error?.message;
  return { data, error, trouble, ...actions };
}

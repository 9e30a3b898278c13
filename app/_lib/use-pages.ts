import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { callApi, type ApiError } from "./call-api.ts";

const TYPING_PAUSE = 200;

interface Options {
  /** The page to begin on. */
  opening?: number;
  /** More of the route's options. Empty ones are left out, and a change leads back to the first page. */
  filter?: Record<string, string>;
}

interface Pages<Answer> {
  /** The page to draw. */
  answer: Answer;
  /** The number of the page that is on its way. */
  coming: number | undefined;
  error: string | undefined;
  turn(number: number): void;
}

/** Turns the pages of a route that takes `page`. The caller follows the `first`, and any other is read again with it. */
export function usePages<Answer extends object>(
  path: string,
  first: Answer,
  { opening = 1, filter = {} }: Options = {},
): Pages<Answer> {
  const typed = new URLSearchParams(Object.entries(filter).filter(([, value]) => value)).toString();
  const [{ number, search }, setWanted] = useState({ number: opening, search: typed });
  useEffect(() => {
    if (typed === search) return;
    const timer = setTimeout(() => setWanted({ number: 1, search: typed }), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [typed, search]);

  const isOther = number > 1 || search !== "";
  const { data, error, isPending, isPlaceholderData, refetch } = useQuery<Answer, ApiError>({
    queryKey: ["pages", path, number, search],
    queryFn: () => callApi<Answer>("GET", `${path}?page=${number}${search && `&${search}`}`),
    enabled: isOther,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  useEffect(() => {
    if (isOther) void refetch({ cancelRefetch: false });
  }, [first, isOther, refetch]);

  return {
    answer: (isOther && data) || first,
    coming: isOther && (isPending || isPlaceholderData) ? number : undefined,
    error: error
      ? `${search ? "The search failed." : `Page ${number} could not be read.`} ${error.message}`
      : undefined,
    turn: (next) => (isOther && next === number ? void refetch() : setWanted({ number: next, search })),
  };
}

import type { Answers } from "../../../grader/formats.ts";
import { ApiError, callApi } from "../../_lib/call-api.ts";

/**
 * Gives null when the compiler is busy or away, which must never disturb the typing. A question withdraws the one
 * before it of the same kind, which then gives null too.
 */
export type AskCompiler = <Ask extends keyof Answers>(
  ask: Ask,
  source: string,
  position?: number,
) => Promise<Answers[Ask] | null>;

export function compilerFor(assignmentId: string): AskCompiler {
  const latest = new Map<keyof Answers, AbortController>();
  return async (ask, source, position) => {
    latest.get(ask)?.abort();
    const question = new AbortController();
    latest.set(ask, question);
    try {
      return await callApi(
        "POST",
        `/assignments/${assignmentId}/editor`,
        { ask, source, position },
        { signal: question.signal },
      );
    } catch (error) {
      if (error instanceof ApiError) return null;
      throw error;
    }
  };
}

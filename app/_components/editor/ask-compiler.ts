import type { Answers } from "../../../grader/formats.ts";
import { ApiError, callApi } from "../../_lib/call-api.ts";

export interface Caret {
  file: string;
  position: number;
}

/**
 * Gives an error in place of throwing it, as a compiler that is busy or away must never disturb the typing. A question
 * withdraws the one before it of the same kind, which then gives an error too.
 */
export type AskCompiler = <Ask extends keyof Answers>(
  ask: Ask,
  source: string,
  caret?: Caret,
) => Promise<Answers[Ask] | ApiError>;

export function compilerFor(home: string): AskCompiler {
  const latest = new Map<keyof Answers, AbortController>();
  return async (ask, source, caret) => {
    latest.get(ask)?.abort();
    const question = new AbortController();
    latest.set(ask, question);
    try {
      return await callApi("POST", `${home}/editor`, { ask, source, ...caret }, { signal: question.signal });
    } catch (error) {
      if (error instanceof ApiError) return error;
      throw error;
    }
  };
}

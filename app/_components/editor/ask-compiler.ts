import type { Answers } from "../../../grader/formats.ts";
import { ApiError, callApi } from "../../_lib/call-api.ts";

/** Gives null when the compiler is busy or away, which must never disturb the typing. */
export type AskCompiler = <Ask extends keyof Answers>(
  ask: Ask,
  source: string,
  position?: number,
) => Promise<Answers[Ask] | null>;

export function compilerFor(assignmentId: string): AskCompiler {
  return async (ask, source, position) => {
    try {
      return await callApi("POST", `/assignments/${assignmentId}/editor`, { ask, source, position });
    } catch (error) {
      if (error instanceof ApiError) return null;
      throw error;
    }
  };
}

import type { GradeMoves } from "../../server/grades/grade-moves.ts";
import { ApiError, callApi, type CallOptions } from "./call-api.ts";

/** Like `callApi`, for a route that takes `dryRun`. If grades would move, the task stops and the user is asked. */
export type CallReviewed = typeof callApi;

export class GradesWouldMove extends Error {
  constructor(readonly moves: GradeMoves) {
    super("The change would move grades.");
  }
}

/** `accepted` are the moves to which the user has agreed. */
export function reviewedCaller(accepted?: GradeMoves): CallReviewed {
  return async <Answer>(method: string, path: string, body?: unknown, options?: CallOptions): Promise<Answer> => {
    const url = (option: string): string => `${path}${path.includes("?") ? "&" : "?"}${option}`;
    async function preview(): Promise<GradeMoves> {
      const moves = await callApi<GradeMoves>(method, url("dryRun=true"), body, options);
      if (moves.students.length > 0) throw new GradesWouldMove(moves);
      return moves;
    }
    const apply = ({ fingerprint }: GradeMoves): Promise<Answer> =>
      callApi(method, url(`expect=${fingerprint}`), body, options);
    try {
      return await apply(accepted ?? (await preview()));
    } catch (error) {
      if (error instanceof ApiError && error.field === "expect") return apply(await preview());
      throw error;
    }
  };
}

import { withinSlice } from "../support/time-slice.ts";
import { compile } from "../typescript/compile.ts";
import { serveRequests } from "./serve-requests.ts";

export interface SlicedRequest<Request> {
  request: Request;
  /** Absent when the request may take as long as it needs. */
  sliceMilliseconds?: number;
}

/** Null if the request needs more than its slice. */
export type SlicedAnswer<Answer> = { result: Answer } | null;

export const WARM_UP_SOURCE = `import { AtomicInt } from "interleave";
export default class Counter { n = new AtomicInt(); next(): number { return this.n.get() + 1; } }`;

/** Code that has not yet run takes longer, which must not make an ordinary first request pass for a long one. */
const FIRST_SLICES = 2;

/**
 * Serves requests that compile. The first compilation reads the declarations, which no request's slice should pay for.
 * `warmUp` prepares whatever else they need.
 */
export function serveInSlices<Request, Answer>(
  handle: (request: Request) => Answer,
  warmUp?: () => void,
): Promise<never> {
  compile(WARM_UP_SOURCE);
  warmUp?.();
  let served = 0;
  return serveRequests(({ request, sliceMilliseconds = Infinity }: SlicedRequest<Request>): SlicedAnswer<Answer> => {
    const answer = withinSlice(sliceMilliseconds * (served++ === 0 ? FIRST_SLICES : 1), () => handle(request));
    // Giving up may have ended a JVM. The request that did so pays for the restart, and not the next person's.
    if (!answer) warmUp?.();
    return answer;
  });
}

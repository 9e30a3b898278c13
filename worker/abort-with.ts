/**
 * A controller that is also aborted with `parent`. Abort it when the work is over, which frees its place there:
 * on Node 20, `AbortSignal.any` leaves a little in a long-lived parent for ever.
 */
export function abortWith(parent: AbortSignal | undefined): AbortController {
  const child = new AbortController();
  if (parent?.aborted) child.abort();
  const abort = (): void => child.abort();
  parent?.addEventListener("abort", abort);
  child.signal.addEventListener("abort", () => parent?.removeEventListener("abort", abort));
  return child;
}

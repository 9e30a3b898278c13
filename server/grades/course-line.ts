import { oneAtATime } from "../support/one-at-a-time.ts";

/** Each has a line of its own, so that a page never waits for an export. Work may wait only for a kind after its own. */
type Kind = "all grades" | "a page of grades" | "one assignment's grades";

/**
 * Work on a whole class waits here. Side by side, such jobs add up their memory, their pieces lengthen each round of the
 * event loop, and their queries take the cores from it.
 */
export function inCourseLine<T>(kind: Kind, courseId: string, work: () => Promise<T>): Promise<T> {
  return oneAtATime(`${kind} of ${courseId.toLowerCase()}`, work);
}

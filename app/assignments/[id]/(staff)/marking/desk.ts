// What all the tab's views share.
import { createContext, useContext } from "react";
import type { Lines } from "../../../../../server/marks/views.ts";
import { useFetched, type Fetched } from "../../../../_lib/use-fetched.ts";
import { KeptItems } from "./kept-items.ts";
import { Outbox } from "./outbox.ts";
import { routeOf, type Place } from "./place.ts";

export interface Wording {
  text: string;
  isPrivate: boolean;
}

/** A text that is being typed. Its box is open for as long as it exists. */
export interface Draft extends Wording {
  id: string;
  madeAt: number;
  /** The submission's id or the group's key. */
  subject: string;
  address: string;
  /** For a new comment on a submission. */
  lines?: Lines;
  /** What it began as: the text that it edits, or the earlier comment that was picked. */
  from?: Wording & { id: string };
  /** For a group: the submissions that it is not for. */
  unticked?: string[];
}

interface Kept {
  outbox: Outbox;
  drafts: KeptItems<Draft>;
}

export interface Desk extends Kept {
  assignmentId: string;
  place: Place;
  /** Adds to the browser's history, and asks nothing of the server itself. */
  go(place: Place): void;
  /** What the place shows, if the server has just rendered it. */
  rendered: object | undefined;
}

const opened = new Map<string, Kept>();

/** The same for as long as the browser's tab lives, so that sending goes on after the user has left the page. */
export function keptFor(userId: string, assignmentId: string): Kept {
  const prefix = `interleave-marking:${userId}:${assignmentId}:`;
  const kept = opened.get(prefix) ?? {
    outbox: new Outbox(`${prefix}change:`),
    drafts: new KeptItems<Draft>(`${prefix}draft:`),
  };
  if (typeof window !== "undefined") opened.set(prefix, kept);
  return kept;
}

export const DeskContext = createContext<Desk | null>(null);

export function useDesk(): Desk {
  return useContext(DeskContext)!;
}

/** Follows what the present place shows. */
export function usePlaceData<Answer extends object>(
  every: number | false = false,
): Fetched<Answer, Answer | undefined> {
  const { assignmentId, place, rendered } = useDesk();
  return useFetched(routeOf(assignmentId, place), {
    rendered: rendered as Answer | undefined,
    every: () => every,
  });
}

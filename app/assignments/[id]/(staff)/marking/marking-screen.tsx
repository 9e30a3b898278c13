"use client";

import { useSearchParams } from "next/navigation";
import { useEffect, useMemo, useState, type ReactNode } from "react";
import { DeskContext, keptFor } from "./desk.ts";
import { EntryList } from "./entry-list.tsx";
import { EntryView } from "./entry-view.tsx";
import { GroupList } from "./group-list.tsx";
import { GroupView } from "./group-view.tsx";
import { KeysContext } from "./keys.tsx";
import { addressOf, placeOf, routeOf, type Place } from "./place.ts";

interface Props {
  assignmentId: string;
  userId: string;
  /** What the server rendered, and from which route. */
  rendered: { route: string; answer?: object };
}

/** Moves between its views without Next's router, which with no connection would leave for the browser's error page. */
export function MarkingScreen({ assignmentId, userId, rendered }: Props): ReactNode {
  const query = useSearchParams();
  const place = placeOf((name) => query.get(name));
  const kept = useMemo(() => keptFor(userId, assignmentId), [userId, assignmentId]);
  const [areOn, setOn] = useState(true);
  const [isLeaving, setLeaving] = useState(false);
  // What the server rendered is old once the user has been elsewhere.
  const [old, setOld] = useState<object>();
  if (old !== rendered && rendered.route !== routeOf(assignmentId, place)) setOld(rendered);
  useEffect(() => void kept.outbox.send(), [kept]);
  const go = (next: Place): void => window.history.pushState(null, "", addressOf(assignmentId, next));
  return (
    <DeskContext value={{ ...kept, assignmentId, place, go, rendered: old === rendered ? undefined : rendered.answer }}>
      <KeysContext value={{ areOn, setOn, isLeaving, setLeaving }}>
        {place.at ? (
          <EntryView key={place.at} />
        ) : place.group === "all" ? (
          <GroupList />
        ) : place.group ? (
          <GroupView key={place.group} />
        ) : (
          <EntryList />
        )}
      </KeysContext>
    </DeskContext>
  );
}

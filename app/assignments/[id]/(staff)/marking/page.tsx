import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { Actor } from "../../../../../server/access/actor.ts";
import { requireAssignment } from "../../../../../server/access/assignments.ts";
import { listGroups, openGroup } from "../../../../../server/marking/groups.ts";
import { listEntries } from "../../../../../server/marking/list-entries.ts";
import { openEntry } from "../../../../../server/marking/open-entry.ts";
import { Refusal } from "../../../../../server/refusal.ts";
import { textOf, type SearchParams } from "../../../../_lib/search-params.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { MarkingScreen } from "./marking-screen.tsx";
import { placeOf, routeOf, type Place } from "./place.ts";

export const metadata: Metadata = { title: "Marking" };

interface Props {
  params: Promise<{ id: string }>;
  searchParams: SearchParams;
}

export default async function MarkingPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id }, query] = await Promise.all([params, searchParams]);
  const place = placeOf((name) => textOf(query[name]));
  const { userId, answer } = await loadPage(async (actor) => {
    await requireAssignment(actor, id, "staff");
    return { userId: actor.id, answer: await readPlace(actor, id, place).catch(leaveToScreen) };
  });
  return <MarkingScreen assignmentId={id} userId={userId} rendered={{ route: routeOf(id, place), answer }} />;
}

function readPlace(actor: Actor, id: string, { at, group, ...query }: Place): Promise<object> {
  if (at) return openEntry(actor, id, at, query);
  if (group === "all") return listGroups(actor, id, query);
  return group ? openGroup(actor, id, group, query) : listEntries(actor, id, query);
}

/** An entry or a group may be gone. The screen then says so, and still sends what this browser has kept. */
function leaveToScreen(error: unknown): undefined {
  if (!(error instanceof Refusal)) throw error;
}

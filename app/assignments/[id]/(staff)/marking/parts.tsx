// Small pieces that several views have.
import type { ComponentProps, ReactNode } from "react";
import type { Counts, Entry, MarkingState } from "../../../../../server/marking/pile.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { ProgressBar } from "../../../../_components/progress-bar.tsx";
import type { Fetched } from "../../../../_lib/use-fetched.ts";
import { useDesk } from "./desk.ts";
import { addressOf, type Place } from "./place.ts";
import { Unsaved } from "./unsaved.tsx";

export function PlaceLink({ to, className = "link", ...link }: { to: Place } & ComponentProps<"a">): ReactNode {
  const { assignmentId, go } = useDesk();
  return (
    <a
      href={addressOf(assignmentId, to)}
      className={className}
      onClick={(event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        go(to);
      }}
      {...link}
    />
  );
}

/** One of several links, of which one is the present place. */
export const CHOICE = "button aria-[current=true]:border-accent aria-[current=true]:text-accent";

/** Chooses between the class and its groups, and whether names are shown. */
export function ViewChoice(): ReactNode {
  const { place } = useDesk();
  const { names, show, group } = place;
  return (
    <nav aria-label="Marking" className="flex flex-wrap items-center gap-2">
      <PlaceLink to={{ names }} className={CHOICE} aria-current={!group}>
        The class
      </PlaceLink>
      <PlaceLink to={{ names, group: "all" }} className={CHOICE} aria-current={group !== undefined}>
        By failure
      </PlaceLink>
      <span className="ml-auto text-sm text-muted">
        {names ? "Names are shown." : "Names are hidden, except any that students wrote in their work."}
      </span>
      <PlaceLink to={{ names: names ? undefined : "shown", show, group }} className="button">
        {names ? "Hide names" : "Show names"}
      </PlaceLink>
    </nav>
  );
}

/** In place of a view whose data has not come. */
export function Waiting({ fetched }: { fetched: Pick<Fetched<unknown>, "error" | "trouble"> }): ReactNode {
  const { names } = useDesk().place;
  if (!fetched.error) return <p className="min-h-screen p-4 text-sm text-muted">Loading…</p>;
  return (
    <div className="space-y-3">
      <Alert>{fetched.trouble}</Alert>
      <Unsaved />
      {fetched.error.status === 404 && <PlaceLink to={{ names }}>Back to the list</PlaceLink>}
    </div>
  );
}

export function Progress({ all, unmarked }: Pick<Counts, "all" | "unmarked">): ReactNode {
  return (
    <div className="w-40 space-y-1 text-xs text-muted tabular-nums">
      <p>{`${(all - unmarked).toLocaleString("en")} of ${all.toLocaleString("en")} marked`}</p>
      <ProgressBar label="Marked" value={all - unmarked} max={Math.max(all, 1)} />
    </div>
  );
}

const STATES: Record<MarkingState, [string, string]> = {
  unmarked: ["Unmarked", ""],
  earlier: ["Marked on an earlier submission", "text-warn"],
  marked: ["Marked", "text-good"],
};

export function EntryBadges({ entry }: { entry: Entry }): ReactNode {
  const [text, colour] = STATES[entry.state];
  return (
    <span className="flex flex-wrap gap-1.5">
      <span className={`badge ${colour}`}>{text}</span>
      {entry.state === "unmarked" && entry.hasEarlierMarks && (
        <span className="badge text-warn">Has earlier marks</span>
      )}
      {entry.hasOpenSecondLook && <span className="badge text-warn">Second look asked</span>}
    </span>
  );
}

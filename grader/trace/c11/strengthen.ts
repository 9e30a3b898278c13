// Finds stronger orderings for the submission's own accesses and fences, under which a logged run is ruled out.
import { acquires, releases } from "../../machine/c11/execution.ts";
import type { AccessKind } from "../../machine/observer.ts";
import { NONE } from "../../program/program.ts";
import type { Ordering } from "../../support/check-names.ts";
import type { Narrator } from "../narrator.ts";
import type { EventLog, WeakEvent } from "./event-log.ts";
import { replayOrderings, type Replayed } from "./replay-orderings.ts";

/** Bounds the events that are replayed in all. */
const MAX_REPLAYED_EVENTS = 400_000;
/** The two searches replay the run at most this often for each site. */
const REPLAYS_PER_SITE = 8;

export type SiteKind = AccessKind | "fence";

/** Weakest first. */
const USEFUL: Record<SiteKind, Ordering[]> = {
  load: ["acquire", "seq_cst"],
  store: ["release", "seq_cst"],
  update: ["acquire", "release", "acq_rel", "seq_cst"],
  compare: ["acquire", "release", "acq_rel", "seq_cst"],
  fence: ["acquire", "release", "acq_rel", "seq_cst"],
};

export interface WeakSite {
  site: number;
  kind: SiteKind;
  /** The orderings that are stronger than the one it has, weakest first. */
  options: Ordering[];
}

type Changes = ReadonlyMap<number, Ordering>;

export interface Strengthening {
  changes: (WeakSite & { ordering: Ordering })[];
  /** How the run goes with them. */
  replayed: Replayed;
}

/**
 * A least strengthening: none of its changes can be dropped or made weaker. `rivals` are the accesses that the run's last one
 * races with, if it ends in a race. Gives `useless` if the strongest orderings allow the run too, and undefined if that is
 * not known, or if no ordering can be made stronger.
 */
export function strengthen(
  narrator: Narrator,
  log: EventLog,
  rivals: WeakEvent[],
): Strengthening | "useless" | undefined {
  const sites = weakSitesOf(narrator, log);
  if (!log.isWhole || sites.length === 0) return undefined;
  if (log.events.length * sites.length * REPLAYS_PER_SITE > MAX_REPLAYED_EVENTS) return undefined;
  const watched = new Set(rivals);
  const replay = (changes: Changes): Replayed =>
    replayOrderings(log, narrator.latest.thread, watched, (site, used) => joined(used, changes.get(site) ?? used));
  const rulesOut = (changes: Changes): boolean => {
    const { forbidden, unordered } = replay(changes);
    return forbidden !== undefined || (rivals.length > 0 && unordered.length === 0);
  };
  if (rulesOut(new Map())) return undefined;

  // What the test withholds is advised only if nothing else helps, and `seq_cst` only if nothing weaker does.
  const withheld = withheldIn(narrator);
  for (const avoided of [[...withheld, "seq_cst"], withheld, []]) {
    const open = sites
      .map((site) => ({ ...site, options: site.options.filter((ordering) => !avoided.includes(ordering)) }))
      .filter(({ options }) => options.length > 0);
    const strongest = new Map(open.map(({ site, options }) => [site, options.at(-1)!]));
    if (!rulesOut(strongest)) continue;
    const [first, second] = [open, open.toReversed()].map((order) => weakened(strongest, order, rulesOut));
    const least = second.size < first.size ? second : first;
    const changes = open.flatMap((site) => (least.has(site.site) ? { ...site, ordering: least.get(site.site)! } : []));
    return { changes, replayed: replay(least) };
  }
  // The orderings of a warm-up's calls are not replayed.
  return narrator.question.scenario.before ? undefined : "useless";
}

/** Java spells `acq_rel` as its two halves, and so needs both. */
function withheldIn({ question: { withheld = [] }, runtime }: Narrator): readonly Ordering[] {
  const lacksHalf = withheld.includes("acquire") || withheld.includes("release");
  return runtime.program.java && lacksHalf ? [...withheld, "acq_rel"] : withheld;
}

/** A stronger ordering never allows more, so a change that is needed now is still needed once others are weaker. */
function weakened(strongest: Changes, sites: WeakSite[], rulesOut: (changes: Changes) => boolean): Changes {
  const changes = new Map(strongest);
  for (const { site } of sites) {
    changes.delete(site);
    if (!rulesOut(changes)) changes.set(site, strongest.get(site)!);
  }
  for (const { site, options } of sites)
    if (changes.has(site))
      changes.set(
        site,
        options.find((option) => option === options.at(-1) || rulesOut(new Map(changes).set(site, option)))!,
      );
  return changes;
}

/** The weakest that is as strong as both. */
function joined(first: Ordering, second: Ordering): Ordering {
  if (first === "seq_cst" || second === "seq_cst") return "seq_cst";
  const both = [first, second];
  if (both.some(acquires)) return both.some(releases) ? "acq_rel" : "acquire";
  return both.some(releases) ? "release" : "relaxed";
}

function weakSitesOf({ runtime: { program } }: Narrator, { events }: EventLog): WeakSite[] {
  const sites = new Map<number, WeakSite>();
  for (const event of events) {
    if (event.type !== "atomic" && event.type !== "fence") continue;
    const { site } = event;
    const { kind, ordering } =
      event.type === "atomic" ? event.access : { kind: "fence" as const, ordering: event.ordering };
    if (ordering === "seq_cst" || site === NONE || (program.sites[site].file ?? 0) >= program.ownFiles) continue;
    const label = program.sites[site].label?.at(-1);
    // Some of Java's classes have this method, and none of its forms that acquire or release.
    const useful: Ordering[] = program.java && /\bweakCompareAndSet$/.test(String(label)) ? ["seq_cst"] : USEFUL[kind];
    // A site may be given its ordering in a variable, and then needs one that is as strong as each.
    const options = (sites.get(site)?.options ?? useful).filter((option) => joined(option, ordering) === option);
    const isKept = (option: Ordering): boolean => option !== ordering || sites.has(site);
    sites.set(site, { site, kind, options: options.filter(isKept) });
  }
  return [...sites.values()];
}

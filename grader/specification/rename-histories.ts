import type { Renaming } from "../machine/symmetry/renaming.ts";
import type { HistoryRenaming, Monitor } from "./monitor.ts";

function remembered(compute: (id: number) => number): (id: number) => number {
  const known = new Map<number, number>();
  return (id) => known.get(id) ?? known.set(id, compute(id)).get(id)!;
}

/** Gives a function from a monitor's state to the renamed one. Its specification must have been made `withTokens`. */
export function historyRenamer(monitor: Monitor, renaming: Renaming): (history: number) => number {
  const { specification } = monitor;
  const parts: HistoryRenaming = {
    list: (byThread) => renaming.list(byThread),
    call: remembered((id) => {
      const call = specification.calls[id];
      return specification.callId({ ...call, args: call.args.map((value) => renaming.value(value)) });
    }),
    result: remembered((id) => specification.valueId(renaming.value(specification.results[id]))),
    state: remembered((id) => specification.renamed(id, renaming)),
  };
  return remembered((history) => monitor.renamed(history, parts));
}

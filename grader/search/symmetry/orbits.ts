import { buffersOf } from "../../machine/move.ts";
import { renameActors } from "../../machine/symmetry/renaming.ts";
import type { LoopRule } from "../property.ts";
import type { StateGraph } from "../state-graph.ts";

/**
 * Puts actors of a state in terms that hold throughout its component. Where edges rename threads, going round the
 * component can bring a thread back under another name, and the names that it can come to have are its orbit. A loop
 * can then be fair to each of those exactly if it can be to one (Emerson and Sistla, 1997). So this gives whole orbits.
 */
export type OrbitsOf = (state: number, actors: number) => number;

const SAME_NAMES: OrbitsOf = (_, actors) => actors;

/** `component` numbers each by one of its states, its root. */
export function orbitsIn(graph: StateGraph, rule: LoopRule, component: Int32Array): OrbitsOf {
  if (!graph.representatives?.classes.length) return SAME_NAMES;
  const identity = graph.representatives.renamings[0].to;
  /** By state, then by thread: its name at the root, along one path from there. */
  const namesAtRoot = new Map<number, readonly number[]>();
  /** By root. Those that no edge renames have none. */
  const orbits = new Map<number, number[]>();
  const join = (root: number, first: number, second: number): void => {
    const masks = orbits.get(root) ?? identity.map((thread) => 1 << thread);
    const joined = masks[first] | masks[second];
    orbits.set(
      root,
      masks.map((mask) => (mask & joined ? joined : mask)),
    );
  };

  component.forEach((root, start) => {
    if (root !== start) return;
    namesAtRoot.set(root, identity);
    for (let pending = [root], state; (state = pending.pop()) !== undefined;) {
      const names = namesAtRoot.get(state)!;
      for (let edge = graph.firstEdge.items[state]; edge < graph.endEdge.items[state]; edge++) {
        const target = graph.edgeTarget.items[edge];
        if (component[target] !== root || !graph.allows(rule, edge)) continue;
        const arriving = graph.renamingOn(edge)!.list(names);
        const known = namesAtRoot.get(target);
        if (known) arriving.forEach((name, thread) => name !== known[thread] && join(root, name, known[thread]));
        else pending.push(target);
        namesAtRoot.set(target, known ?? arriving);
      }
    }
  });

  return (state, actors) => {
    const atRoot = renameActors(actors, namesAtRoot.get(state) ?? identity);
    const masks = orbits.get(component[state]) ?? [];
    return masks.reduce(
      (all, mask) => all | (atRoot & mask && mask) | (atRoot & buffersOf(mask) && buffersOf(mask)),
      atRoot,
    );
  };
}

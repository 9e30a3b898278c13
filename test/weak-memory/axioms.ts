// RC11 by brute force: try every reads-from and every modification order, and keep those that meet the axioms of
// Lahav and others, "Repairing sequential consistency in C/C++11" (2017). The relations have that paper's names.
// This is the check on the grader's machine, so it must import nothing from the grader.
import { hasResult, placesOf, type Behaviour, type Instruction, type Litmus, type Ordering } from "./litmus.ts";
import { Relation } from "./relation.ts";

/** An update is two events, a read and a write, of the same instruction. */
interface Event {
  kind: "read" | "write" | "fence";
  thread: number;
  /** Its position in its thread. */
  index: number;
  instruction?: Instruction;
  place?: string;
  ordering?: Ordering;
  value?: number;
  /** The write that a read sees. */
  source?: Event;
}

/** The thread of the writes that give each place its 0. They come before everything else. */
const INITIAL = -1;

export function behaviourByAxioms(litmus: Litmus): Behaviour {
  const outcomes = new Set<string>();
  const places = placesOf(litmus);
  const readers = litmus.flat().filter(hasResult);
  const writers = litmus.flat().filter(({ operation }) => operation !== "get");
  const sourcesOf = (reader) => [
    null,
    ...writers.filter((writer) => writer !== reader && writer.place === reader.place),
  ];

  for (const sources of product(readers.map(sourcesOf))) {
    const run = runWith(litmus, places, new Map(readers.map((reader, index) => [reader, sources[index]])));
    if (!run) continue;
    const { isCoherent, hasScOrder, hasRace } = axiomsOf(run.events);
    // Coherence and atomicity speak of one place at a time, and no further write can mend an order that breaks them.
    const coherentOrders = places.map((place) => {
      const [first, ...rest] = run.events.filter((event) => event.kind === "write" && event.place === place);
      let orders = [[first]].filter(isCoherent);
      for (const write of rest)
        orders = orders.flatMap((order) => order.map((_, at) => order.toSpliced(at + 1, 0, write))).filter(isCoherent);
      return orders;
    });
    for (const orders of product(coherentOrders)) {
      if (!hasScOrder(orders)) continue;
      if (hasRace) return { hasRace, outcomes: [] };
      const last = orders.map((order, index) => `${places[index]}=${order.at(-1).value}`);
      outcomes.add([...run.results, last].map((values) => values.join(" ")).join("|"));
    }
  }
  return { hasRace: false, outcomes: [...outcomes].sort() };
}

/**
 * The events of the run in which each instruction reads from the given one, or from the initial write for null.
 * A thread waits until that write is made. If it never is, then either the instruction writes nothing in this run, or
 * sb ∪ rf has a cycle, which the axiom against values out of thin air forbids. There is then no such run.
 */
function runWith(litmus: Litmus, places: string[], sources: Map<Instruction, Instruction | null>) {
  const events: Event[] = places.map((place) => ({ kind: "write", thread: INITIAL, index: 0, place, value: 0 }));
  const results = litmus.map(() => []);
  const done = litmus.map(() => 0);

  function advance(thread: number): boolean {
    const instruction = litmus[thread][done[thread]];
    if (!instruction) return false;
    const { operation, place, operands, ordering, onlyIf } = instruction;
    const add = (kind, rest) =>
      events.push({ kind, thread, index: events.length, instruction, place, ordering, ...rest });
    if (onlyIf !== undefined && onlyIf !== results[thread].findLast((result) => result !== "-")) {
      // So that the run is counted once, and not once for each source.
      if (sources.get(instruction)) return false;
      if (hasResult(instruction)) results[thread].push("-");
    } else if (operation === "fence") add("fence");
    else if (operation === "set") add("write", { value: operands[0] });
    else {
      const writer = sources.get(instruction) ?? undefined;
      const source = events.find((it) => it.kind === "write" && it.place === place && it.instruction === writer);
      if (!source) return false;
      add("read", { source });
      const isExpected = source.value === operands[0];
      if (operation === "swap") add("write", { value: operands[0] });
      if (operation === "add") add("write", { value: source.value + operands[0] });
      if (operation === "cas" && isExpected) add("write", { value: operands[1] });
      results[thread].push(operation === "cas" ? Number(isExpected) : source.value);
    }
    done[thread]++;
    return true;
  }

  while (litmus.some((_, thread) => advance(thread)));
  return litmus.every(({ length }, thread) => done[thread] === length) ? { events, results } : null;
}

function axiomsOf(events: Event[]) {
  const pairs = (holds: (a: Event, b: Event) => boolean) => Relation.on(events, holds);
  const only = (holds: (event: Event) => boolean) => pairs((a, b) => a === b && holds(a));

  const writes = only(({ kind }) => kind === "write");
  const fences = only(({ kind }) => kind === "fence");
  const atomic = only(({ ordering }) => ordering !== undefined);
  const releases = only(({ kind, ordering }) => kind !== "read" && ["rel", "acq_rel", "sc"].includes(ordering));
  const acquires = only(({ kind, ordering }) => kind !== "write" && ["acq", "acq_rel", "sc"].includes(ordering));
  const sc = only(({ ordering }) => ordering === "sc");
  const scFences = sc.and(fences);

  const samePlace = pairs((a, b) => a.place !== undefined && a.place === b.place);
  const sb = pairs(
    (a, b) => b.thread !== INITIAL && (a.thread === INITIAL || (a.thread === b.thread && a.index < b.index)),
  );
  const rf = pairs((a, b) => b.source === a);
  const rmw = pairs((a, b) => a.kind === "read" && b.kind === "write" && a.instruction === b.instruction);

  const rs = writes.followedBy(
    sb.and(samePlace).optional(),
    writes.and(atomic),
    rf.followedBy(rmw).repeated().optional(),
  );
  const sw = releases.followedBy(
    fences.followedBy(sb).optional(),
    rs,
    rf,
    atomic,
    sb.followedBy(fences).optional(),
    acquires,
  );
  const hb = sb.or(sw).repeated();

  function communication(orders: Event[][]) {
    const mo = pairs((a, b) => orders.some((order) => order.includes(a) && order.indexOf(a) < order.indexOf(b)));
    const rb = rf.inverse().followedBy(mo);
    return { mo, rb, eco: rf.or(mo, rb).repeated() };
  }

  const conflicts = pairs((a, b) => a !== b && [a.kind, b.kind].includes("write") && !(a.ordering && b.ordering));
  return {
    hasRace: !conflicts.and(samePlace).minus(hb.or(hb.inverse())).isEmpty(),

    isCoherent(order: Event[]): boolean {
      const { mo, rb, eco } = communication([order]);
      return hb.followedBy(eco.optional()).isIrreflexive() && rmw.and(rb.followedBy(mo)).isEmpty();
    },

    hasScOrder(orders: Event[][]): boolean {
      const { mo, rb, eco } = communication(orders);
      const sbElsewhere = sb.minus(samePlace);
      const scb = sb.or(sbElsewhere.followedBy(hb, sbElsewhere), hb.and(samePlace), mo, rb);
      const pscBase = sc
        .or(scFences.followedBy(hb.optional()))
        .followedBy(scb, sc.or(hb.optional().followedBy(scFences)));
      const pscFences = scFences.followedBy(hb.or(hb.followedBy(eco, hb)), scFences);
      return pscBase.or(pscFences).isAcyclic();
    },
  };
}

/** Each way to pick one item from every list. */
function* product<Item>([first, ...rest]: Item[][]): Generator<Item[]> {
  if (!first) yield [];
  else for (const others of product(rest)) for (const item of first) yield [item, ...others];
}

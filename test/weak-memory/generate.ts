// Seeded litmus programs, in the notation of `litmus.ts`.
import { Prng } from "../../grader/support/prng.ts";
import { KNOWN } from "./known-results.ts";
import { ORDERINGS } from "./litmus.ts";

const ATOMICS = ["x", "y", "z"];

class Dice extends Prng {
  private lastValue = 0;

  pick = (items) => items[this.below(items.length)];
  chance = (percent) => this.below(100) < percent;
  between = (least, most) => least + this.below(most - least + 1);
  anyOrdering = () => this.pick(Object.keys(ORDERINGS));
  /** No other write has this value, so an outcome tells which write was read. */
  newValue = () => ++this.lastValue;
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const textOf = (threads) => threads.map((thread) => thread.join("; ")).join(" | ");

/** Anything at all. The values are few, so that different writes look alike. */
function random(dice: Dice): string {
  const places = ATOMICS.slice(0, dice.between(2, 3));
  const threads = dice.between(2, 4);
  const plainShare = dice.pick([0, 0, 20]);
  const value = () => dice.below(3);
  function instruction() {
    if (dice.chance(plainShare)) return dice.pick(["get p", `set p ${value()}`]);
    const place = dice.pick(places);
    const [get, set] = [`get ${place}`, `set ${place} ${value()}`];
    const updates = [`swap ${place} ${value()}`, `add ${place} ${value()}`, `cas ${place} ${value()} ${value()}`];
    return `${dice.pick([get, get, get, set, set, set, "fence", ...updates])} ${dice.anyOrdering()}`;
  }
  const guard = (index) => (index > 0 && dice.chance(15) ? `if ${value()} ` : "");
  const length = () => dice.between(threads === 4 ? 1 : 2, 6 - threads);
  return textOf(times(threads, () => times(length(), (index) => guard(index) + instruction())));
}

/**
 * As herd's diy does: the threads form a ring, in which each one's last access conflicts with the next one's first.
 * Whether the ring can close is then decided by the orderings, so most are just strong enough, or just too weak.
 */
function cycle(dice: Dice): string {
  const threads = dice.pick([2, 2, 3, 3, 3, 3, 3, 4]);
  const [scShare, fenceShare] = dice.pick([
    [90, 0],
    [70, 10],
    [60, 30],
    [30, 60],
    [0, 90],
  ]);
  const links = [];
  while (links.length < threads) {
    const others = ATOMICS.filter((place) => place !== links.at(-1)?.place && place !== links[0]?.place);
    const [from, to] = dice.pick([
      ["set", "get"],
      ["set", "get"],
      ["get", "set"],
      ["get", "set"],
      ["set", "set"],
    ]);
    links.push({ place: dice.pick(dice.chance(80) ? others : ATOMICS), from, to });
  }
  function access(kind, place) {
    const half = kind === "get" ? "acq" : "rel";
    const ordering = dice.chance(scShare) ? "sc" : dice.pick([half, half, "rlx"]);
    if (dice.chance(10)) return `${kind === "get" ? `add ${place} 0` : `swap ${place} ${dice.newValue()}`} ${ordering}`;
    return kind === "get" ? `get ${place} ${ordering}` : `set ${place} ${dice.newValue()} ${ordering}`;
  }
  return textOf(
    links.map((exit, thread) => {
      const entry = links.at(thread - 1);
      const first = access(entry.to, entry.place);
      if (entry.place === exit.place && entry.to === exit.from) return [first];
      const middle = [];
      if (dice.chance(fenceShare)) middle.push(`fence ${dice.chance(70) ? "sc" : dice.anyOrdering()}`);
      if (dice.chance(threads === 4 ? 10 : 30)) {
        const detour = access(dice.pick(["get", "set"]), dice.pick([entry.place, exit.place, ...ATOMICS]));
        middle.splice(dice.below(2), 0, detour);
      }
      return [first, ...middle, access(exit.from, exit.place)];
    }),
  );
}

/** Plain memory is handed along a chain of threads, each of which uses it only if it has seen the last one's flag. */
function handOver(dice: Dice): string {
  const threads = dice.pick([2, 2, 3]);
  const usePlain = () => dice.pick(["get p", `set p ${dice.newValue()}`, `set p ${dice.newValue()}`]);
  const mostly = (ordering) => (dice.chance(75) ? ordering : dice.anyOrdering());
  const chain = times(threads, () => []);
  const bystander = [];
  let guard = "";
  chain[0].push(usePlain());
  for (let thread = 1; thread < threads; thread++) {
    const [flag, other] = [ATOMICS[thread - 1], dice.pick(ATOMICS)];
    const raise = `${dice.pick(["set", "set", "swap", "add"])} ${flag} 1`;
    const releases = dice.pick([
      [`${raise} ${mostly("rel")}`],
      [`fence ${mostly("rel")}`, `${raise} rlx`],
      [`set ${other} 0 ${mostly("rel")}`, `${raise} rlx`],
    ]);
    chain[thread - 1].push(...releases.map((instruction) => guard + instruction));
    if (dice.chance(10)) chain[thread - 1].push(guard + usePlain());
    // An update by another thread continues a release sequence, and a store does not.
    const isRelayed = bystander.length === 0 && dice.chance(40);
    if (isRelayed) {
      const relay = dice.pick([
        [`add ${flag} 1 rlx`],
        [`cas ${flag} 1 2 rlx`],
        [`get ${flag} rlx`, `if 1 set ${flag} 2 rlx`],
      ]);
      bystander.push(...relay);
    }
    const seen = isRelayed ? 2 : 1;
    const [look, result] = dice.pick([
      [`get ${flag}`, seen],
      [`get ${flag}`, seen],
      [`add ${flag} 0`, seen],
      [`cas ${flag} ${seen} 0`, 1],
      [`cas ${flag} 0 0`, 0],
    ]);
    guard = `if ${result} `;
    chain[thread].push(...(dice.chance(60) ? [`${look} ${mostly("acq")}`] : [`${look} rlx`, `fence ${mostly("acq")}`]));
    if (thread === threads - 1 || dice.chance(50)) chain[thread].push(guard + usePlain());
  }
  return textOf(bystander.length > 0 ? [...chain, bystander] : chain);
}

/** Updates that write the value that is there, as a spin lock's do. A machine must merge those, and lose nothing. */
function repeats(dice: Dice): string {
  const threads = dice.between(2, 3);
  const favourite = dice.anyOrdering();
  const ordering = () => (dice.chance(60) ? favourite : dice.anyOrdering());
  const again = () => dice.pick(["swap x 1", "swap x 1", "add x 0", "cas x 1 1", "set x 1", "get x"]);
  const around = () => dice.pick(["get y", `set y ${dice.newValue()}`, "get x", "set x 0", "fence"]);
  return textOf(
    times(threads, (thread) => {
      const spin = again();
      const spins = times(thread === 0 ? dice.between(2, 3) : dice.between(1, 4 - threads), () => spin);
      const all = [dice.chance(70) && around(), ...spins, dice.chance(70) && around()];
      return all.filter(Boolean).map((instruction) => `${instruction} ${ordering()}`);
    }),
  );
}

/** A program that is known to lie near the edge of what is allowed, with a few things changed. */
function variant(dice: Dice): string {
  const threads = dice
    .pick(KNOWN)
    .program.split(" | ")
    .map((thread) => thread.split("; "));
  for (let changes = dice.between(1, 3); changes > 0; changes--) {
    const thread = dice.pick(threads);
    const at = dice.below(thread.length);
    const place = dice.pick(ATOMICS);
    const extra = dice.pick(["fence", `get ${place}`, `set ${place} 3`, `add ${place} 0`]);
    dice.pick([
      () => (thread[at] = thread[at].replace(/[a-z_]{2,}$/, dice.anyOrdering())),
      () => (thread[at] = thread[at].replace(/[a-z_]{2,}$/, "sc")),
      () => (thread[at] = thread[at].replace(/set (?=[xyz])/, "swap ").replace(/get ([xyz])/, "add $1 0")),
      () => thread.splice(at + dice.below(2), 0, `${extra} ${dice.anyOrdering()}`),
    ])();
  }
  return textOf(threads);
}

export const FAMILIES = { random, cycle, handOver, repeats, variant };

/** Brute force takes minutes for a few more than this. */
const MAX_ACCESSES_PER_PLACE = 6;

export function generate(family: keyof typeof FAMILIES, seed: number): string {
  const dice = new Dice(seed);
  for (;;) {
    const program = FAMILIES[family](dice);
    if (ATOMICS.every((place) => program.split(` ${place} `).length - 1 <= MAX_ACCESSES_PER_PLACE)) return program;
  }
}

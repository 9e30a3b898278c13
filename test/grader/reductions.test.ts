import fc from "fast-check";
import { expect, test } from "vitest";
import { corpusLabels } from "../../bench/corpus-labels.ts";
import { loadProblem } from "../../grader/index.ts";
import { Machine } from "../../grader/machine/machine.ts";
import { actorsIn } from "../../grader/machine/move.ts";
import { ALL_REDUCTIONS } from "../../grader/machine/options.ts";
import { Image } from "../../grader/runtime/image.ts";
import { RaceDetector } from "../../grader/search/race-detector.ts";
import { searchUntilStable } from "../../grader/search/search.ts";
import { StateGraph } from "../../grader/search/state-graph.ts";
import { eventsOf } from "../../grader/specification/events.ts";
import { isLinearizable } from "../../grader/specification/history.ts";
import { searchExhaustively } from "../../grader/strategies/exhaustive.ts";
import { questionOf } from "../../grader/suite/check.ts";
import { planCheck } from "../../grader/suite/plan.ts";
import { compile } from "../../grader/typescript/compile.ts";

const NONE = { frozenMemory: false, privateObjects: false };
const register = loadProblem("register");

// Registers that keep their value in some place, with noise around the access. Some are right and some are wrong.
const PLACES = [
  ["this.plain", "this.plain = V"],
  ["this.cells[0]", "this.cells[0] = V"],
  ["this.record.value", "this.record.value = V"],
  ["top", "top = V"],
  ["this.atomic.get()", "this.atomic.set(V)"],
  ["this.box.get().value", "this.box.set(new Box(V))"],
  ["this.box.get().value", "{ const box = new Box(null); this.box.set(box); box.value = V; }"],
  ["this.box.get().value", "{ const box = new Box(null); box.value = V; this.box.set(box); }"],
  ["this.list.get()[0]", "{ const list: Item[] = [null]; this.list.set(list); list[0] = V; }"],
  ["this.list.get()[0]", "this.list.set([V])"],
  ["this.read_()", "this.write_(V)"],
];
const STRAIGHT_NOISE = [
  "",
  "",
  "",
  "this.other = 1;",
  "if (this.other === 1) this.other = 0;",
  "this.flag.set(false);",
  "{ const own = new Box(1); own.value = 2; }",
];
const LOOPING_NOISE = [
  "while (this.other === 1) {}",
  "while (this.flag.get()) {}",
  "this.flag.set(true);",
  "for (let i = 0; i < 2; i++) this.flag.get();",
];
const MUTEX = ["this.mutex.lock();", "this.mutex.unlock();"];
const SPIN = ["while (this.flag.getAndSet(true)) {}", "this.flag.set(false);"];

function programs(noises, guards) {
  const noise = fc.constantFrom(...noises);
  const guard = fc.constantFrom(["", ""], ...guards);
  return fc.tuple(fc.constantFrom(...PLACES), guard, guard, noise, noise, noise).map(
    ([[read, write], outer, inner, first, second, third]) => `
    import { AtomicBool, AtomicRef, Mutex } from "interleave";
    type Item = number | null;
    class Box { constructor(public value: Item) {} }
    let top: Item = null;
    export default class Register {
      plain: Item = null; cells: Item[] = [null]; record: { value: Item } = { value: null }; other: number = 0;
      atomic = new AtomicRef<Item>(null); box = new AtomicRef(new Box(null)); list = new AtomicRef<Item[]>([null]);
      flag = new AtomicBool(); mutex = new Mutex();
      read_: () => Item; write_: (value: Item) => void;
      constructor() { let captured: Item = null; this.read_ = () => captured; this.write_ = (value) => { captured = value; }; }
      read(): Item { ${outer[0]} const value = ${read}; ${first} ${outer[1]} return value; }
      write(value: number): void { ${second} ${inner[0]} ${write.replaceAll("V", "value")}; ${inner[1]} }
      cas(expected: Item, value: number): boolean {
        ${inner[0]} const swaps = ${read} === expected; ${third} if (swaps) ${write.replaceAll("V", "value")}; ${inner[1]} return swaps;
      }
    }`,
  );
}

const SCENARIOS = ["write(1) write(2) | read() read()", "cas(null, 1) | cas(null, 2)", "write(1) read() | cas(1, 2)"];

function fails(image, settings, reductions) {
  const plan = planCheck(register, settings);
  const { witness, states } = searchExhaustively(questionOf(image, plan, plan.scenarios[0], reductions), {
    budget: 200_000,
  });
  expect(states).toBeLessThan(200_000);
  return witness !== undefined;
}

test("each reduction gives the verdicts of the unreduced search", () => {
  const seen = new Set();
  const checks = [
    ...["safety", "race-freedom", "deadlock-freedom", "lock-freedom", "obstruction-freedom", "no-busy-waiting"].map(
      (property) => ({ property }),
    ),
    { property: "starvation-freedom", forever: true },
    { property: "wait-freedom", forever: true },
    { property: "safety", memory: "tso" },
  ];
  const property = fc.property(
    programs([...STRAIGHT_NOISE, ...LOOPING_NOISE], [MUTEX, SPIN]),
    fc.constantFrom(...SCENARIOS),
    (source, calls) => {
      const reduced = new Image(compile(source));
      const unreduced = new Image(compile(source, { keepDeadLocals: true }));
      for (const check of checks) {
        const settings = { ...check, scenarios: [{ calls: check.forever ? "write(1) | read()" : calls }] };
        const expected = fails(unreduced, settings, NONE);
        seen.add(`${JSON.stringify(check)} ${expected}`);
        expect(
          {
            deadLocals: fails(reduced, settings, NONE),
            frozenMemory: fails(unreduced, settings, { ...NONE, frozenMemory: true }),
            privateObjects: fails(unreduced, settings, { ...NONE, privateObjects: true }),
            all: fails(reduced, settings, undefined),
          },
          JSON.stringify(check),
        ).toEqual({ deadLocals: expected, frozenMemory: expected, privateObjects: expected, all: expected });
      }
    },
  );
  fc.assert(property, { seed: 20261221, numRuns: 40 });
  expect(seen.size, "every check both holds and fails somewhere").toBe(2 * checks.length);
});

/** The first states and all moves from them, and how many of those the machine had to run. */
function graphOf(image, plan, stepCache) {
  image.forgetValues();
  const question = questionOf(image, plan, plan.scenarios.at(-1), { ...ALL_REDUCTIONS, stepCache });
  return searchUntilStable(question, (search) => {
    const graph = new StateGraph(search, { keepsEdges: true });
    const { runner, table } = graph;
    let run = 0;
    const move = runner.move.bind(runner);
    runner.move = (chosen) => (run++, move(chosen));
    const incidents = [];
    for (let state = 0; state < Math.min(table.count, 1000); state++)
      incidents.push(...graph.expand(state).map(({ then }) => then));
    const edges = graph.edgeTarget
      .toArray()
      .map((target, edge) => [target, graph.moveOn(edge), graph.returnsOn(edge), graph.changesOn(edge)]);
    return { run, graph: JSON.stringify([table.count, table.wordCount, incidents, edges]) };
  });
}

test("remembered moves give the same graph, with fewer moves run", () => {
  const images = new Map();
  let spared = 0;
  for (const { name, source, problem, settings } of corpusLabels()) {
    if (!images.has(source)) images.set(source, new Image(compile(source)));
    const plan = planCheck(loadProblem(problem), settings);
    const [plain, remembered] = [false, true].map((remembers) => graphOf(images.get(source), plan, remembers));
    expect(remembered.graph === plain.graph, name).toBe(true);
    if (remembered.run < plain.run) spared++;
  }
  expect(spared).toBeGreaterThan(150);
});

/** Runs every interleaving from the start: no saved states, no monitor, and races by vector clocks alone. */
function enumerate(image, plan) {
  const { scenario, specification } = questionOf(image, plan, plan.scenarios[0]);
  const found = { unsafe: false, racy: false };
  const prefixes = [[]];
  for (let prefix = prefixes.pop(); prefix; prefix = prefixes.pop()) {
    const machine = new Machine(image, scenario, {
      memory: "sc",
      thawed: [],
      reductions: { ...NONE, privateObjects: true },
    });
    const detector = new RaceDetector(scenario.threads.length);
    const history = [];
    const ran = prefix.every((thread) => {
      const step = machine.move(thread);
      detector.follow(step);
      history.push(...eventsOf(specification, step));
      return step.outcome === "moved";
    });
    if (!ran) continue;
    prefixes.push(...actorsIn(machine.actors()).map((thread) => [...prefix, thread]));
    found.racy ||= detector.race !== null;
    found.unsafe ||= machine.actors() === 0 && !isLinearizable(specification, history);
  }
  return found;
}

test("merging equal states, and finding races as neighbouring accesses, agree with running every interleaving", () => {
  const seen = new Set();
  const scenarios = fc.constantFrom("write(1) | read()", "cas(null, 1) | cas(null, 2)", "write(1) write(2) | read()");
  const property = fc.property(programs(STRAIGHT_NOISE.slice(0, 4), [MUTEX]), scenarios, (source, calls) => {
    const image = new Image(compile(source));
    const settings = { property: "safety", scenarios: [{ calls }] };
    const expected = enumerate(image, planCheck(register, settings));
    seen.add(`unsafe ${expected.unsafe}`).add(`racy ${expected.racy}`);
    expect({ unsafe: fails(image, settings), racy: fails(image, { ...settings, property: "race-freedom" }) }).toEqual(
      expected,
    );
  });
  fc.assert(property, { seed: 20261221, numRuns: 30 });
  expect(seen.size).toBe(4);
});

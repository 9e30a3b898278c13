// What the grader's machine makes of a litmus program.
import { Race } from "../../grader/runtime/fault.ts";
import { programScenario } from "../../grader/runtime/scenario.ts";
import { searchUntilStable } from "../../grader/search/search.ts";
import { StateGraph } from "../../grader/search/state-graph.ts";
import { questionOf } from "../../grader/suite/check.ts";
import { compileFor } from "../../grader/suite/compile-submission.ts";
import { planProgram } from "../../grader/suite/plan.ts";
import { hasResult, isPlain, ORDERINGS, PLACES, placesOf, type Behaviour, type Litmus } from "./litmus.ts";

const IMPORTS = `import { assert, AtomicInt, fence, spawn } from "interleave";`;
const METHODS = { get: "get", set: "set", swap: "getAndSet", add: "getAndAdd", cas: "compareAndSet" };

/** The program as a student would write it. It asserts that its outcome does not hold the text. */
export function sourceOf(litmus: Litmus, unwanted: string): string {
  function expression({ operation, place, operands, ordering }) {
    if (isPlain(place)) return operation === "get" ? place : `${place} = ${operands[0]}`;
    const args = [...operands, `"${ORDERINGS[ordering]}"`].join(", ");
    return operation === "fence" ? `fence(${args})` : `Number(${place}.${METHODS[operation]}(${args}))`;
  }
  function statement(instruction) {
    const guard = instruction.onlyIf === undefined ? "" : `if (last === ${instruction.onlyIf}) `;
    if (!hasResult(instruction)) return `${guard}${expression(instruction)};`;
    return `${guard}results.push(last = ${expression(instruction)});${guard && ` else results.push("-");`}`;
  }
  const body = (thread) =>
    `const results: unknown[] = []; let last = NaN;\n${thread.map(statement).join("\n")}\nreturn results.join(" ");`;
  const places = placesOf(litmus);
  const last = places.map((place) => `${place}=\${${isPlain(place) ? place : `${place}.get()`}}`);
  return `${IMPORTS}
export default function main(): void {
${places.map((place) => (isPlain(place) ? `let ${place} = 0;` : `const ${place} = new AtomicInt(0);`)).join("\n")}
const tasks = [${litmus.map((thread) => `spawn(() => {\n${body(thread)}\n})`).join(", ")}];
const outcome = tasks.map((task) => task.join()).join("|") + \`|${last.join(" ")}\`;
assert(!outcome.includes("${unwanted}"), outcome);
}`;
}

/** Compiling costs more than searching, so one program runs any litmus program. It ends by failing with its outcome. */
const INTERPRETER = `${IMPORTS}
type Ordering = "relaxed" | "acquire" | "release" | "acq_rel" | "seq_cst";
type Instruction = [operation: string, place: number, a: number, b: number, ordering: Ordering, onlyIf: number];
class Plain { value = 0; }
const atomics = [new AtomicInt(0), new AtomicInt(0), new AtomicInt(0)];
const plains = [new Plain(), new Plain()];

function perform([operation, place, a, b, ordering]: Instruction): number {
  if (operation === "fence") fence(ordering);
  else if (place >= atomics.length) {
    if (operation === "get") return plains[place - atomics.length].value;
    plains[place - atomics.length].value = a;
  } else if (operation === "set") atomics[place].set(a, ordering);
  else if (operation === "get") return atomics[place].get(ordering);
  else if (operation === "swap") return atomics[place].getAndSet(a, ordering);
  else if (operation === "add") return atomics[place].getAndAdd(a, ordering);
  else return atomics[place].compareAndSet(a, b, ordering) ? 1 : 0;
  return 0;
}

function run(thread: Instruction[]): string {
  let results = "";
  let last = -1;
  for (const instruction of thread) {
    const isSkipped = instruction[5] >= 0 && instruction[5] !== last;
    const result = isSkipped ? "-" : perform(instruction);
    if (instruction[0] === "set" || instruction[0] === "fence") continue;
    results += results ? " " + result : result;
    if (result !== "-") last = result;
  }
  return results;
}

export default function main(threads: Instruction[][], places: [string, number][]): void {
  const tasks = threads.map((thread) => spawn(() => run(thread)));
  let outcome = "";
  for (const task of tasks) outcome += task.join() + "|";
  const last = places.map(([name, place]) => name + "=" + perform(["get", place, 0, 0, "relaxed", -1]));
  assert(false, "<" + outcome + last.join(" ") + ">");
}`;

const plan = planProgram({ property: "safety", memory: "c11" });
let interpreter;

/** Searches every state. Throws if the search leaves anything out. */
export function behaviourOnMachine(litmus: Litmus): Behaviour {
  interpreter ??= compileFor(INTERPRETER, plan);
  interpreter.forgetValues();
  const encode = ({ operation, place, operands: [a = 0, b = 0], ordering = "rlx", onlyIf = -1 }) => [
    operation,
    PLACES.indexOf(place),
    a,
    b,
    ORDERINGS[ordering],
    onlyIf,
  ];
  const args = [
    litmus.map((thread) => thread.map(encode)),
    placesOf(litmus).map((name) => [name, PLACES.indexOf(name)]),
  ];
  const { hasRace, outcomes, gaps } = searchUntilStable(
    questionOf(interpreter, plan, programScenario(args)),
    (search) => {
      const graph = new StateGraph(search, { keepsEdges: false });
      const outcomes = new Set<string>();
      for (let state = 0; state < graph.table.count; state++)
        for (const { violation } of graph.expand(state)) {
          if (violation.fault instanceof Race) return { hasRace: true, outcomes: [] };
          outcomes.add(/<(.*)>/.exec(violation.fault.message)?.[1] ?? violation.fault.message);
        }
      return { hasRace: false, outcomes: [...outcomes].sort() };
    },
  );
  if (gaps.length > 0 && !hasRace) throw new Error(`The search has gaps: ${gaps}.`);
  return { hasRace, outcomes };
}

import {
  findJdk,
  languageOf,
  listAssignments,
  loadAssignment,
  loadExamples,
  rulesOf,
  type Assignment,
  type Example,
} from "../../grader/formats.ts";
import { check } from "../../grader/library.ts";
import { readSettings } from "../../server/settings.ts";
import { createGrader } from "../../worker/grade-result.ts";
import { median } from "../statistics.ts";
import { seconds, whole, type Row } from "./row.ts";

const RUNS = 3;
const TARGET = "1.5 times the time plus 0.2 s, and twice the states";

interface Twins {
  assignment: Assignment;
  java: Example;
  typescript: Example;
}

/** `java/solutions/TicketLock.java` is the twin of `solutions/ticket-lock.ts`, or else of the first in TypeScript. */
function twinsOf(name: string): Twins[] {
  const { references } = loadExamples(name);
  const stemOf = ({ file }: Example): string => file.replace(/.*\/|\.\w+$|[-_]/g, "").toLowerCase();
  const others = references.filter(({ source }) => languageOf(source) === "typescript");
  return references
    .filter((reference) => !others.includes(reference))
    .map((java) => {
      const typescript = others.find((other) => stemOf(other) === stemOf(java)) ?? others[0];
      return { assignment: loadAssignment(name), java, typescript };
    });
}

/** Over the suite's exhaustive searches. */
async function statesOf({ source }: Example, { problem, suite }: Assignment): Promise<number> {
  let states = 0;
  for (const test of suite.tests.filter(({ strategy = "exhaustive" }) => strategy === "exhaustive"))
    if (test.scenarios?.length !== 0)
      states += (await check(source, problem, { ...test, reach: undefined }, rulesOf(suite))).states;
  return states;
}

/** Through the worker's own confined process, turn and turn about, after one grade in each language has warmed it. */
export async function* javaRows(): AsyncGenerator<Row> {
  if (!findJdk()) {
    yield { work: "Java against TypeScript", figure: "No JDK is installed", target: TARGET, meets: null };
    return;
  }
  const grader = createGrader(readSettings().gradingCaps);
  const timeOf = async ({ source, file }: Example, assignment: Assignment): Promise<number> => {
    const started = performance.now();
    const { score, maxScore } = await grader.ask({ source, assignment });
    if (score !== maxScore) throw new Error(`${file} of ${assignment.name} scored ${score}.`);
    return (performance.now() - started) / 1000;
  };
  try {
    const all = listAssignments().flatMap(twinsOf);
    for (const example of [all[0].java, all[0].typescript]) await timeOf(example, all[0].assignment);
    for (const { assignment, java, typescript } of all) {
      const runs: number[][] = [];
      while (runs.length < RUNS) runs.push([await timeOf(java, assignment), await timeOf(typescript, assignment)]);
      const [time, twinTime] = [0, 1].map((side) => median(runs.map((run) => run[side])));
      const [states, twinStates] = [await statesOf(java, assignment), await statesOf(typescript, assignment)];
      yield {
        work: `${assignment.name}: ${java.file} against ${typescript.file}, medians of ${RUNS}`,
        figure: `${seconds(time)} against ${seconds(twinTime)}, ${whole(states)} states against ${whole(twinStates)}`,
        target: TARGET,
        meets: time <= 1.5 * twinTime + 0.2 && states <= 2 * twinStates,
      };
    }
  } finally {
    grader.close();
  }
}

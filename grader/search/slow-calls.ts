import { SLOW_STEP_WORK } from "../program/limits.ts";
import type { Question } from "./question.ts";
import { runRoundRobin } from "./round-robin.ts";
import type { Runner } from "./runner.ts";
import { searchUntilStable, type Search } from "./search.ts";

const MAX_CALLS = 20;
/** A call that takes more steps than this on its own is waiting for another. */
const MAX_STEPS_PER_CALL = 300;

/** The site of a long step that is no back-off: one that stalls a fair run, or is in a call that has no rival. */
export function siteOfSlowCall(question: Question): number | undefined {
  const { stalledAt, known } = runRoundRobin(question);
  return stalledAt ?? searchUntilStable({ ...question, known }, longStepInLoneCall).site;
}

/** Makes the calls one at a time, so that one that returns had nothing to back off from. */
function longStepInLoneCall(search: Search): { site?: number } {
  const first = search.start();
  const { codec, threads } = first.machine;
  for (let calls = 0, thread = 0; calls < MAX_CALLS && thread < threads.length;) {
    const before = codec.snapshot();
    const runner = first.fork();
    if (!returnsAlone(runner, thread)) {
      codec.restore(before);
      thread++;
    } else if (runner.longWork > SLOW_STEP_WORK) return { site: runner.longSite };
    else [calls, thread] = [calls + 1, 0];
  }
  return {};
}

function returnsAlone(runner: Runner, thread: number): boolean {
  for (let steps = 0; steps < MAX_STEPS_PER_CALL && runner.machine.actors() & (1 << thread); steps++) {
    const { outcome, returned } = runner.move(thread);
    if (outcome !== "moved" || returned) return returned;
  }
  return false;
}

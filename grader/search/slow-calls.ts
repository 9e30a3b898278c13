import { MAX_LONG_WORK, SLOW_STEP_WORK } from "../program/limits.ts";
import { NO_SHORT_CUTS, type Question } from "./question.ts";
import { runRoundRobin } from "./round-robin.ts";
import type { Runner } from "./runner.ts";
import { searchUntilStable, type Search } from "./search.ts";

const MAX_CALLS = 20;
/** A call that takes more steps than this on its own is waiting for another. */
const MAX_STEPS_PER_CALL = 300;

/** The site of a long step that is no back-off: one that stalls a fair run, or is in a call that has no rival. */
export function siteOfSlowCall(question: Question): number | undefined {
  const { site, known } = searchUntilStable({ ...question, limits: NO_SHORT_CUTS }, longStepInLoneCall);
  return site ?? (question.allowance.isAllSpent ? undefined : runRoundRobin({ ...question, known }).stalledAt);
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
    if (runner.longWork > MAX_LONG_WORK) return false;
    const { outcome, returned } = runner.move(thread);
    if (outcome !== "moved" || returned) return returned;
  }
  return false;
}

import { followedBy } from "../search/finding.ts";
import type { Strategy } from "../search/strategy.ts";
import { exhaustive, searchExhaustively } from "./exhaustive.ts";
import { pct } from "./pct.ts";

const STATES_PER_SCHEDULE = 50;

/** Exhaustive search, and where that leaves a gap, PCT: breadth first stays shallow, and PCT goes deep. */
export const automatic: Strategy = {
  defaultBudget: exhaustive.defaultBudget,
  canProve: true,
  async search(question, options) {
    const searched = searchExhaustively(question, options);
    if (searched.witness || searched.gaps.length === 0) return searched;
    const budget = Math.ceil(options.budget / STATES_PER_SCHEDULE);
    const sampled = await pct.search({ ...question, known: searched.known }, { ...options, budget });
    // The exhaustive search has said what is left out. That sampling did not fill those gaps is no further one.
    const gaps = sampled.gaps.filter((gap) => gap !== "sampled");
    return { ...followedBy(searched, { ...sampled, gaps }), states: searched.states };
  },
};

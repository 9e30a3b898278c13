import { exhaustive, searchExhaustively } from "./exhaustive.ts";
import { pct } from "./pct.ts";
import type { Strategy } from "./types.ts";

const STATES_PER_SCHEDULE = 50;

/** Exhaustive search, and where its budget runs out, PCT: breadth first stays shallow, and PCT goes deep. */
export const automatic: Strategy = {
  defaultBudget: exhaustive.defaultBudget,
  async search(question, options) {
    const searched = searchExhaustively(question, options);
    if (searched.witness || searched.complete) return searched;
    const sampled = await pct.search(question, { ...options, budget: Math.ceil(options.budget / STATES_PER_SCHEDULE) });
    return { ...sampled, states: searched.states };
  },
};

import type { Property } from "../search/property.ts";
import { deadlockFreedom } from "./deadlock-freedom.ts";
import { fcfs } from "./fcfs.ts";
import { lockFreedom } from "./lock-freedom.ts";
import { noBusyWaiting } from "./no-busy-waiting.ts";
import { obstructionFreedom } from "./obstruction-freedom.ts";
import { raceFreedom } from "./race-freedom.ts";
import { safety } from "./safety.ts";
import { starvationFreedom } from "./starvation-freedom.ts";
import { waitFreedom } from "./wait-freedom.ts";

export const PROPERTIES: ReadonlyMap<string, Property> = new Map(
  [
    safety,
    deadlockFreedom,
    starvationFreedom,
    fcfs,
    obstructionFreedom,
    lockFreedom,
    waitFreedom,
    raceFreedom,
    noBusyWaiting,
  ].map((property) => [property.name, property]),
);

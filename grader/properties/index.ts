import type { Property } from "../search/property.ts";
import type { PropertyName } from "../support/check-names.ts";
import { cost } from "./cost.ts";
import { deadlockFreedom } from "./deadlock-freedom.ts";
import { fcfs } from "./fcfs.ts";
import { lockFreedom } from "./lock-freedom.ts";
import { noBusyWaiting } from "./no-busy-waiting.ts";
import { obstructionFreedom } from "./obstruction-freedom.ts";
import { order } from "./order.ts";
import { raceFreedom } from "./race-freedom.ts";
import { safety } from "./safety.ts";
import { starvationFreedom } from "./starvation-freedom.ts";
import { waitFreedom } from "./wait-freedom.ts";

export const PROPERTIES: ReadonlyMap<string, Property> = new Map(
  Object.entries({
    safety,
    order,
    "deadlock-freedom": deadlockFreedom,
    "starvation-freedom": starvationFreedom,
    fcfs,
    "obstruction-freedom": obstructionFreedom,
    "lock-freedom": lockFreedom,
    "wait-freedom": waitFreedom,
    "race-freedom": raceFreedom,
    "no-busy-waiting": noBusyWaiting,
    cost,
  } satisfies Record<PropertyName, Property>),
);

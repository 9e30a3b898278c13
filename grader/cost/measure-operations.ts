import type { MeasureName } from "../support/check-names.ts";
import { measureInterference } from "./interference.ts";
import type { Measurement } from "./measurement.ts";
import { measureOneOperation } from "./one-operation.ts";
import { measureRemoteAccesses } from "./remote-accesses.ts";
import { onStage, type Setting } from "./stage.ts";

/** For every measure that needs no driver. */
export function measureOperations(measure: MeasureName, setting: Setting): Measurement {
  return onStage(setting, (stage) => {
    if (measure === "remote-accesses") return measureRemoteAccesses(stage);
    if (measure === "interference") return measureInterference(stage);
    return measureOneOperation(stage, measure === "allocation" ? measure : "steps");
  });
}

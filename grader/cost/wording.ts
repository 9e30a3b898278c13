import type { MeasureName } from "../support/check-names.ts";
import { count } from "../support/phrases.ts";
import type { CostReport } from "./report.ts";

/** Such as `14 remote accesses`. */
export function describeAmount(measure: MeasureName, amount: number): string {
  if (measure === "remote-accesses")
    return `${amount.toLocaleString("en")} remote ${amount === 1 ? "access" : "accesses"}`;
  if (measure === "interference") return `${amount}% of pairs`;
  if (measure === "steps") return count(amount, "step");
  return measure === "allocation" ? count(amount, "word") : `${count(amount, "tick")} of ${measure}`;
}

/** Such as `with 4 threads`, or `at size 100`. */
export function describeTarget(axis: CostReport["axis"], x: number): string {
  return axis === "threads" ? `with ${count(x, "thread")}` : `at size ${x.toLocaleString("en")}`;
}

/** For a test that held: the point that comes nearest to its bound. */
export function describeHeld({ measure, axis, points }: CostReport): string {
  const share = ({ value, bound }: CostReport["points"][number]): number => (value === 0 ? 0 : value / bound);
  const { x, value, bound } = points.reduce((nearest, point) => (share(point) >= share(nearest) ? point : nearest));
  return `Within the bound in the runs that were made. The nearest to it was ${describeAmount(measure, value)} ${describeTarget(axis, x)}, where the bound is ${bound.toLocaleString("en")}.`;
}

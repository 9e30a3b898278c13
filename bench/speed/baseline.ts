import { packageRoot } from "../../grader/formats.ts";
import { medians, whole, type Row } from "./row.ts";

/** The commit to which the targets are relative. */
const BASELINE_COMMIT = "d00a57b";

interface Comparison {
  work: string;
  /** Such as "schedules a second". */
  unit: string;
  /** How many times the baseline's rate is the target. */
  times: number;
  rateOf: (checkout: string) => Promise<number>;
}

/** Measures this checkout and the baseline turn and turn about, so that a busy machine slows both alike. */
export async function rowAgainst(baseline: string | undefined, comparison: Comparison): Promise<Row> {
  const { work, unit, times, rateOf } = comparison;
  const target = `${times} × the rate of ${BASELINE_COMMIT}`;
  if (baseline === undefined) {
    return { work, figure: `needs --baseline, a built checkout of ${BASELINE_COMMIT}`, target, meets: null };
  }
  const { ours, theirs, gain } = await medians(async () => {
    const [ours, theirs] = [await rateOf(packageRoot), await rateOf(baseline)];
    return { ours, theirs, gain: ours / theirs };
  });
  const figure = `${whole(ours)} ${unit} against ${whole(theirs)}: ${gain.toFixed(2)} ×`;
  return { work, figure, target, meets: gain >= times };
}

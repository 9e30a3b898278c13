// Steps or words for one operation on one thread. It is an average, so that resizing now and then is paid for by the
// calls in between, and it covers the fill, so that no work can be put there.
import { meterFor } from "./costly-run.ts";
import type { Measurement } from "./measurement.ts";
import { roundToHundredths } from "./settings.ts";
import type { Stage } from "./stage.ts";
import { describeAmount } from "./wording.ts";
import type { NamedOperation } from "./workload.ts";

/** Enough to spread what is set up on first use, even at a small size. */
const MIN_ROUNDS = 200;

interface Sample {
  spent: number;
  turn: number;
  /** Its moves, among all those of the stage. */
  from: number;
  to: number;
}

export function measureOneOperation(stage: Stage, measure: "steps" | "allocation"): Measurement {
  const { operations, fill } = stage.setting.workload;
  const { size, bound } = stage.setting.target;
  const meter = meterFor(measure, stage.runner);
  const samples = new Map(operations.map((operation) => [operation, [] as Sample[]]));
  let spent = 0;
  stage.mover = {
    move(move) {
      const step = meter.move(move);
      spent += meter.amount;
      return step;
    },
  };
  const perform = (operation: NamedOperation, key: number): void => {
    const { turnCount: turn, moveCount: from } = stage;
    spent = 0;
    stage.perform(operation, key);
    samples.get(operation)?.push({ spent, turn, from, to: stage.moveCount });
  };

  for (const key of stage.keysToFill()) perform(fill, key);
  const { present, absent } = stage.keys;
  for (let round = 0; round < Math.max(size, MIN_ROUNDS); round++) {
    // With add(k) remove(k), an absent key comes and goes, and a present one goes and comes back.
    const isPresent = round % 2 === 1 && size > 0 && fill.hasKey;
    const key = (isPresent ? present : absent)[stage.prng.below(absent.length)];
    const order = isPresent ? [...operations.filter((other) => other !== fill), fill] : operations;
    for (const operation of order) perform(operation, key);
  }

  const [{ text, taken, mean }] = [...samples]
    .map(([{ text }, taken]) => ({
      text,
      taken,
      mean: taken.reduce((sum, each) => sum + each.spent, 0) / taken.length,
    }))
    .sort((a, b) => b.mean - a.mean);
  return {
    value: mean,
    runs: 1,
    explain() {
      const over = taken.filter((each) => each.spent > bound).sort((a, b) => a.spent - b.spent);
      // A typical call shows the fault better than the dearest, which may be an honest resize.
      const runs = [over[over.length >> 1], over.at(-1)!].map(({ turn, from, to }) => stage.runOfTurn(turn, from, to));
      const summary = `${text} costs ${describeAmount(measure, roundToHundredths(mean))} on average.`;
      return stage.explain(summary, runs, { measure, bound });
    },
  };
}

// The main thread resumes a coroutine `turns` times, and the body answers each value with its negative. They share plain
// variables, which only the side that is running may touch.
import { assert } from "interleave";
import Coroutine from "./solution";

const FIRST_VALUES = [7, 0, 1, -1, -1, 1_000_000, -1_000_000];

export default function main(turns: number): void {
  let resumes = 0;
  let answers = 0;
  let hasBegun = false;
  const coroutine = new Coroutine((first, suspend) => {
    assert(!hasBegun, "the body was run a second time");
    hasBegun = true;
    for (let turn = 0, value = first; ; turn++) {
      assert(resumes > turn, "the body ran while no resume() was waiting for it");
      const expected = FIRST_VALUES[turn] ?? turn;
      assert(value === expected, `the body got ${value} from resume(${expected})`);
      answers = turn + 1;
      if (turn === turns - 1) return 0 - value;
      value = suspend(0 - value);
    }
  });

  for (let turn = 0; turn < turns; turn++) {
    assert(!coroutine.isDone(), "isDone() returned true before the body had ended");
    const value = FIRST_VALUES[turn] ?? turn;
    resumes = turn + 1;
    const result = coroutine.resume(value);
    assert(answers > turn, `resume(${value}) returned before the body had suspended or ended`);
    assert(result === 0 - value, `resume(${value}) returned ${result}, but the body's answer was ${0 - value}`);
  }
  assert(coroutine.isDone(), "isDone() returned false after the body had returned");
}

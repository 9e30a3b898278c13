// Each of the `callers` resumes one coroutine once, and each of the `closers` closes it. The body answers each value with
// its negative, and returns its answer number `turns`.
import { assert, spawn } from "interleave";
import Coroutine from "./solution";

export default function main(callers: number, closers: number, turns: number): void {
  let answers = 0;
  let isInBody = false;
  const coroutine = new Coroutine((first, suspend) => {
    isInBody = true;
    try {
      let value = first;
      while (++answers < turns) value = suspend(-value);
      return -value;
    } finally {
      isInBody = false;
    }
  });

  const call = (value: number): boolean => {
    let result: number;
    try {
      result = coroutine.resume(value);
    } catch {
      assert(coroutine.isDone(), `resume(${value}) threw, though the coroutine was not done`);
      return false;
    }
    assert(result === -value, `resume(${value}) returned ${result}, but the answer to its value is ${-value}`);
    return true;
  };
  const close = (): void => {
    coroutine.close();
    assert(!isInBody, "close() returned before the body had ended");
  };
  const calling = Array.from({ length: callers }, (_, caller) => spawn(() => call(caller + 1)));
  const closing = Array.from({ length: closers }, () => spawn(close));
  // The answer may be either, but asking must be safe at any time.
  coroutine.isDone();
  const served = calling.filter((task) => task.join()).length;
  for (const task of closing) task.join();
  close();

  const given = answers;
  assert(served === given, `the body gave ${given} answers, but ${served} calls of resume() returned one`);
  const expected = Math.min(callers, turns);
  assert(closers > 0 || served === expected, `${served} calls of resume() got an answer, and not ${expected}`);
}

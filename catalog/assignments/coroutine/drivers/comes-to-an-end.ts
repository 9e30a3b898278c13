// After `turns` calls of resume(), the body "returns" or "throws" in the next, or the main thread "closes" the coroutine.
import { assert } from "interleave";
import Coroutine from "./solution";

function thrownBy(action: () => void): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}

export default function main(ending: string, turns: number): void {
  const error = new Error("the body fails on purpose");
  let hasBegun = false;
  let hasCleanedUp = false;
  const coroutine = new Coroutine((_, suspend) => {
    assert(turns > 0 || ending !== "closes", "the body began, though the coroutine was closed without a resume()");
    assert(!hasBegun, "the body was run a second time");
    hasBegun = true;
    try {
      for (let turn = 0; turn < turns; turn++) suspend(turn);
      assert(ending !== "closes", "close() made suspend() return, but it must throw");
      if (ending === "throws") throw error;
      return turns;
    } finally {
      hasCleanedUp = true;
    }
  });

  for (let turn = 0; turn < turns; turn++) coroutine.resume(turn);
  if (ending === "closes") coroutine.close();
  else if (ending === "returns") coroutine.resume(turns);
  else
    assert(thrownBy(() => coroutine.resume(turns)) === error, "resume() did not throw the error that the body threw");
  assert(
    hasCleanedUp === hasBegun,
    "the call that ends the coroutine returned before the body's finally block had run",
  );

  for (let again = 0; again < 2; again++) {
    assert(coroutine.isDone(), "isDone() returned false after the coroutine had ended");
    assert(
      thrownBy(() => coroutine.resume(0)) instanceof Error,
      "resume() threw no Error, though the coroutine was done",
    );
    coroutine.close();
  }
}

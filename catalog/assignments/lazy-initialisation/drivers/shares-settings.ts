// Threads ask some cells for their settings, and read a plain field of those. Only the cell orders that after `make`.
import { assert, AtomicInt, spawn } from "interleave";
import Lazy from "./solution";

class Settings {
  cell = -1;
}

/** The makers begin with `get` and the waiters with `await`. `make` takes `delay` steps. */
export default function main(makers: number, waiters: number, cellCount: number, delay: number): void {
  const cells = Array.from({ length: cellCount }, () => ({ lazy: new Lazy<Settings>(), runs: new AtomicInt(0) }));
  const use = (waits: boolean): void =>
    cells.forEach(({ lazy, runs }, index) => {
      const make = (): Settings => {
        assert(runs.getAndIncrement("relaxed") === 0, "make ran twice for one cell");
        for (let step = 0; step < delay; step++) runs.get("relaxed");
        const settings = new Settings();
        settings.cell = index;
        return settings;
      };
      const settings = waits ? lazy.await() : lazy.get(make);
      assert(settings instanceof Settings, "a call returned before the value had been made");
      assert(settings.cell === index, "a call returned the value of another cell");
      assert(lazy.get(make) === settings, "a later get() returned another value");
    });
  const others = Array.from({ length: waiters + makers - 1 }, (_, index) => spawn(() => use(index < waiters)));
  use(false);
  for (const other of others) other.join();
}

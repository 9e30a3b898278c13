import type { ObservedAccess, Observer } from "../machine/observer.ts";
import { NONE } from "../program/program.ts";
import type { Runtime } from "../runtime/runtime.ts";

/**
 * Tells whether a call reached its first `waitUntil` without writing anything, or reading anything that can change.
 * If it then waits, it is as good as not begun. Keeping those two apart would multiply the states of a search.
 */
export class GuardWatch implements Observer {
  isOnlyAGuard = true;
  /** That of the latest `waitUntil` that it has come to. */
  site: number = NONE;
  private waits = 0;

  constructor(private readonly runtime: Runtime) {}

  stepped(): void {
    this.site = this.runtime.site;
    if (++this.waits > 1) this.isOnlyAGuard = false;
  }

  accessed({ isWrite, name }: ObservedAccess): void {
    if (isWrite || (this.waits === 0 && (name === NONE || this.runtime.program.names[name].assigned)))
      this.isOnlyAGuard = false;
  }

  synchronised(): void {
    this.isOnlyAGuard = false;
  }

  chose(): void {
    this.isOnlyAGuard = false;
  }
}

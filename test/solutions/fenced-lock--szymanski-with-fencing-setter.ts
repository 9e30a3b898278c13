// assignment: fenced-lock
// expect: full
// why: Szymanski's waiting room, with the flags as strings behind a setter that fences.
import { fence, pause, threadId } from "interleave";

type Place = "away" | "queuing" | "waiting" | "doorway" | "inside";

export default class FencedLock {
  private readonly places: Place[] = ["away", "away"];

  private set mine(place: Place) {
    this.places[threadId()] = place;
    fence();
  }

  lock(): void {
    this.mine = "queuing";
    while (this.otherIs("doorway", "inside")) pause();
    this.mine = "doorway";
    if (this.otherIs("queuing")) {
      this.mine = "waiting";
      while (!this.otherIs("inside")) pause();
    }
    this.mine = "inside";
    if (threadId() === 1) while (!this.otherIs("away", "queuing")) pause();
  }

  unlock(): void {
    fence();
    if (threadId() === 0) while (this.otherIs("waiting", "doorway")) pause();
    this.mine = "away";
  }

  private otherIs(...places: Place[]): boolean {
    return places.includes(this.places[1 - threadId()]);
  }
}

import { Refusal } from "../refusal.ts";
import { oneAtATime } from "../support/one-at-a-time.ts";
import { CapExceeded } from "./confined-process.ts";
import { WarmProcess, type WarmCaps } from "./warm-process.ts";

/** Enough for one of each kind of question from the editor and a second tab. */
const MAX_UNANSWERED = 4;
/** After a request that passed a cap, its sender waits this long, so that others get their turn. */
const PAUSE_AFTER_CAP = 60_000;

export const TOO_COSTLY = "Checking your code took too much time or memory. Try again in a minute.";

/** A warm process for the whole site. A person has one request in its queue at most, so they take turns. */
export class SharedProcess<Request, Answer> {
  private readonly process: WarmProcess<Request, Answer>;
  private readonly unanswered = new Map<string, number>();
  private readonly paused = new Set<string>();

  constructor(
    private readonly entry: string,
    caps: WarmCaps,
    /** For the request that passes a cap. */
    private readonly pastCap: () => Refusal,
  ) {
    this.process = new WarmProcess(entry, caps);
  }

  async ask(userId: string, request: Request): Promise<Answer> {
    const count = this.unanswered.get(userId) ?? 0;
    if (count >= MAX_UNANSWERED) throw new Refusal("too-many", "Wait for the answers to your earlier questions.");
    this.unanswered.set(userId, count + 1);
    try {
      return await oneAtATime(`${this.entry} ${userId}`, () => this.askUnlessPaused(userId, request));
    } finally {
      const left = this.unanswered.get(userId)! - 1;
      if (left > 0) this.unanswered.set(userId, left);
      else this.unanswered.delete(userId);
    }
  }

  private async askUnlessPaused(userId: string, request: Request): Promise<Answer> {
    if (this.paused.has(userId)) throw new Refusal("too-many", TOO_COSTLY);
    try {
      return await this.process.ask(request);
    } catch (error) {
      if (!(error instanceof CapExceeded)) throw error;
      this.paused.add(userId);
      setTimeout(() => this.paused.delete(userId), PAUSE_AFTER_CAP).unref();
      throw this.pastCap();
    }
  }
}

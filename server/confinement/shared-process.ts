import { INSTALL_A_JDK, MissingJdk, type SlicedAnswer, type SlicedRequest } from "../../grader/formats.ts";
import { Refusal } from "../refusal.ts";
import { CapExceeded, type Caps } from "./confined-process.ts";
import { Lane, SittingOut, type Patience } from "./lane.ts";

export interface SharedSettings extends Caps {
  /** For each person. */
  maxUnanswered?: number;
  /** A request that would have to begin later than this is refused. Without it, a request waits for its turn. */
  waitSeconds?: number;
  /** The CPU time that a request gets in the quick lane. */
  sliceMilliseconds?: number;
  /** The quick lane's cap by the clock. */
  quickSeconds?: number;
}

/** Enough for one of each kind of question from the editor and a second tab. */
const MAX_UNANSWERED = 4;
const SLICE_MILLISECONDS = 300;
const QUICK_SECONDS = 5;
/** Some work, such as a constructor, does not notice the end of its slice. It is stopped by killing its process. */
const QUICK_CPU_SECONDS = 1;

/** For a request from a page, which gives up after 30 s: the wait and the work together end before that. */
export const PAGE_SETTINGS: SharedSettings = { waitSeconds: 13, seconds: 15, megabytes: 1024 };

export const TOO_COSTLY = "Checking your code took too much time or memory. Try again in a minute.";

const NO_JDK = `This site cannot read Java yet. Tell whoever runs it: ${INSTALL_A_JDK}`;

type SlicedLane<Request, Answer> = Lane<SlicedRequest<Request>, SlicedAnswer<Answer>>;

/**
 * Serves the whole site so that no short request waits for a long one. Each request gets a slice of time in the quick
 * lane. If that is not enough it starts again in the slow lane, with the whole cap. `entry` calls `serveInSlices`.
 */
export class SharedProcess<Request, Answer> {
  private readonly quick: SlicedLane<Request, Answer>;
  private readonly slow: SlicedLane<Request, Answer>;
  private readonly sliceMilliseconds: number;
  private readonly unanswered = new Map<string, number>();

  constructor(
    entry: string,
    private readonly settings: SharedSettings,
    /** For the request that passes a cap. */
    private readonly pastCap: (cause: CapExceeded) => Error,
  ) {
    const { seconds, megabytes, quickSeconds = QUICK_SECONDS } = settings;
    this.sliceMilliseconds = settings.sliceMilliseconds ?? SLICE_MILLISECONDS;
    this.quick = new Lane(entry, {
      seconds: quickSeconds,
      cpuSeconds: QUICK_CPU_SECONDS,
      megabytes,
      processes: 2,
      // Counted by its slice alone, a long request would weigh less than a few seconds of ordinary typing.
      surcharge: (answer) => (answer === null ? seconds * 1000 : 0),
    });
    this.slow = new Lane(entry, { seconds, megabytes, processes: 1, isSlow: true });
  }

  /** `signal` says that nobody waits for the answer any more. */
  async ask(userId: string, request: Request, signal?: AbortSignal): Promise<Answer> {
    const count = this.unanswered.get(userId) ?? 0;
    if (count >= (this.settings.maxUnanswered ?? MAX_UNANSWERED)) {
      throw new Refusal("too-many", "Wait for the answers to your earlier questions.");
    }
    this.unanswered.set(userId, count + 1);
    const { waitSeconds } = this.settings;
    const patience = { signal, beginBy: waitSeconds && performance.now() + waitSeconds * 1000 };
    try {
      // Their slice would most likely be wasted, and the slow process may remember what their last request worked out.
      const skipsSlice = this.slow.use.of(userId) > this.sliceMilliseconds && this.slow.wouldBeginAtOnce(userId);
      const answer = skipsSlice ? null : await this.askQuick(userId, request, patience);
      return (answer ?? (await this.askSlow(userId, request, patience))).result;
    } catch (error) {
      throw error instanceof MissingJdk ? new Refusal("conflict", NO_JDK) : error;
    } finally {
      const left = this.unanswered.get(userId)! - 1;
      if (left > 0) this.unanswered.set(userId, left);
      else this.unanswered.delete(userId);
    }
  }

  /** The next request starts a process again. */
  close(): void {
    this.quick.close();
    this.slow.close();
  }

  private async askQuick(userId: string, request: Request, patience: Patience): Promise<SlicedAnswer<Answer>> {
    try {
      return await this.quick.ask(userId, { request, sliceMilliseconds: this.sliceMilliseconds }, patience);
    } catch (error) {
      if (error instanceof CapExceeded || error instanceof SittingOut) return null;
      throw error;
    }
  }

  private async askSlow(userId: string, request: Request, patience: Patience): Promise<{ result: Answer }> {
    try {
      // With no slice, it is never given up.
      return (await this.slow.ask(userId, { request }, patience))!;
    } catch (error) {
      if (error instanceof SittingOut) throw new Refusal("too-many", TOO_COSTLY);
      throw error instanceof CapExceeded ? this.pastCap(error) : error;
    }
  }
}

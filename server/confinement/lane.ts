import { Refusal } from "../refusal.ts";
import { CapExceeded } from "./confined-process.ts";
import { RecentUse } from "./recent-use.ts";
import { WarmProcess, type WarmCaps } from "./warm-process.ts";

export interface LaneSettings<Answer> extends Omit<WarmCaps, "maxWaiting"> {
  /** At most. Another is started only when a request finds none free. */
  processes: number;
  /** Lets the site go first. Its requests are long, so one that is withdrawn may be worth the restart that stops it. */
  isSlow?: boolean;
  /** Milliseconds that count as used, beyond those that the answer took. */
  surcharge?(answer: Answer): number;
}

export interface Patience {
  /** Aborting it refuses the request at once, and takes it out of the line. */
  signal?: AbortSignal;
  /** By `performance.now()`. A request that is still in the line then is refused. */
  beginBy?: number;
}

const MAX_WAITING = 100;
const PAUSE_AFTER_CAP = 60_000;
/** A process that has had no request for this long is ended, unless it is the first of a lane that is not slow. */
const IDLE_MILLISECONDS = 300_000;

interface Place<Request, Answer> {
  process: WarmProcess<Request, Answer>;
  state: "free" | "starting" | "serving";
  idleTimer?: NodeJS.Timeout;
}

interface Turn<Request, Answer> {
  person: string;
  request: Request;
  signal: AbortSignal | undefined;
  resolve(answer: Answer): void;
  reject(reason: unknown): void;
}

/** Passing a cap costs a lane its process, so whoever did it stays out of that lane for a minute. */
export class SittingOut extends Refusal {
  constructor() {
    super("too-many", "An earlier request of yours took too much time or memory. Try again in a minute.");
  }
}

const withdrawn = (): Refusal => new Refusal("conflict", "The request was withdrawn.");
const busy = (): Refusal => new Refusal("too-many", "The server is busy. Try again in a moment.");

/** A few warm processes with one line. A person holds one at a time, and whoever has used least lately is next. */
export class Lane<Request, Answer> {
  readonly use = new RecentUse();
  private readonly places: Place<Request, Answer>[];
  /** In order of arrival. */
  private readonly waiting = new Set<Turn<Request, Answer>>();
  private readonly beingServed = new Set<string>();
  private readonly sittingOut = new Set<string>();
  /** How long the latest start of a process took. */
  private startMilliseconds = 0;

  constructor(
    entry: string,
    private readonly settings: LaneSettings<Answer>,
  ) {
    this.places = Array.from({ length: settings.processes }, () => ({
      process: new WarmProcess(entry, settings, settings.isSlow),
      state: "free",
    }));
  }

  wouldBeginAtOnce(person: string): boolean {
    if (this.sittingOut.has(person) || this.beingServed.has(person)) return false;
    return this.places.some(({ state, process }) => state === "free" && process.isRunning);
  }

  async ask(person: string, request: Request, { signal, beginBy }: Patience = {}): Promise<Answer> {
    if (signal?.aborted) throw withdrawn();
    if (this.sittingOut.has(person)) throw new SittingOut();
    if (this.waiting.size >= MAX_WAITING) throw busy();
    let turn: Turn<Request, Answer>;
    const answer = new Promise<Answer>((resolve, reject) => {
      this.waiting.add((turn = { person, request, signal, resolve, reject }));
    });
    const withdraw = (): void => this.turnAway(turn, withdrawn());
    signal?.addEventListener("abort", withdraw);
    const expire = (): void => void (this.waiting.has(turn) && this.turnAway(turn, busy()));
    const timer = beginBy === undefined ? undefined : setTimeout(expire, Math.max(0, beginBy - performance.now()));
    this.dispatch();
    return answer.finally(() => {
      signal?.removeEventListener("abort", withdraw);
      clearTimeout(timer);
    });
  }

  /** The next request starts a process again. */
  close(): void {
    for (const { process } of this.places) process.close();
  }

  /** No request is tied to a process that is starting, as a busy one may be free sooner. */
  private dispatch(): void {
    for (let turn; (turn = this.next());) {
      const free = this.places.filter(({ state }) => state === "free");
      const ready = free.find(({ process }) => process.isRunning);
      if (!ready) {
        if (free.length > 0 && !this.places.some(({ state }) => state === "starting")) void this.start(free[0]);
        return;
      }
      void this.serve(ready, turn);
    }
  }

  private next(): Turn<Request, Answer> | undefined {
    let best: Turn<Request, Answer> | undefined;
    for (const turn of this.waiting) {
      if (this.beingServed.has(turn.person) || turn.person === best?.person) continue;
      if (!best || this.use.of(turn.person) < this.use.of(best.person)) best = turn;
    }
    return best;
  }

  private async start(place: Place<Request, Answer>): Promise<void> {
    this.occupy(place, "starting");
    const began = performance.now();
    try {
      await place.process.start();
      this.startMilliseconds = performance.now() - began;
    } catch (error) {
      // Each failure costs one request, so a process that cannot start is not tried for ever.
      const turn = this.next();
      if (turn) this.turnAway(turn, error);
    }
    this.release(place);
  }

  private async serve(place: Place<Request, Answer>, turn: Turn<Request, Answer>): Promise<void> {
    const { person, request, signal, resolve, reject } = turn;
    this.occupy(place, "serving");
    this.waiting.delete(turn);
    this.beingServed.add(person);
    const began = performance.now();
    // A withdrawn request may end by itself sooner than a new process would be ready.
    const kill = new AbortController();
    const killLater = (): void => void setTimeout(() => kill.abort(), this.startMilliseconds).unref();
    if (this.settings.isSlow) signal?.addEventListener("abort", killLater);
    try {
      const answer = await place.process.ask(request, { signal: kill.signal });
      this.use.charge(person, this.settings.surcharge?.(answer) ?? 0);
      resolve(answer);
    } catch (error) {
      if (error instanceof CapExceeded) this.sitOut(person);
      reject(error);
    }
    signal?.removeEventListener("abort", killLater);
    this.use.charge(person, performance.now() - began);
    this.beingServed.delete(person);
    this.release(place);
  }

  private sitOut(person: string): void {
    this.sittingOut.add(person);
    setTimeout(() => this.sittingOut.delete(person), PAUSE_AFTER_CAP).unref();
    for (const turn of this.waiting) if (turn.person === person) this.turnAway(turn, new SittingOut());
  }

  private turnAway(turn: Turn<Request, Answer>, reason: unknown): void {
    this.waiting.delete(turn);
    turn.reject(reason);
  }

  private occupy(place: Place<Request, Answer>, state: "starting" | "serving"): void {
    clearTimeout(place.idleTimer);
    place.state = state;
  }

  private release(place: Place<Request, Answer>): void {
    place.state = "free";
    if (this.settings.isSlow || place !== this.places[0]) {
      place.idleTimer = setTimeout(() => place.process.close(), IDLE_MILLISECONDS).unref();
    }
    this.dispatch();
  }
}

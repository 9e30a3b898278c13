import { findJdk, MissingJdk, type Reply } from "../../grader/formats.ts";
import { Refusal } from "../refusal.ts";
import { CapExceeded, ConfinedProcess, MAX_OUTPUT_LENGTH, type Caps } from "./confined-process.ts";
import { findSandbox } from "./run-confined.ts";

export interface WarmCaps extends Caps {
  /** Past this many requests in line, further ones are refused at once. */
  maxWaiting?: number;
  /** A busy machine uses none of it up, so it can be far tighter than `seconds`. It holds only on Linux. */
  cpuSeconds?: number;
}

export interface AskOptions<Note> {
  /** Cancels the request. If it has begun, the process is killed. */
  signal?: AbortSignal;
  onNote?(note: Note): void;
  /** The process goes on when this resolves. The wait does not count against the cap on time. */
  onPause?(reason: string): Promise<void>;
}

const START_SECONDS = 60;
/** A process that keeps more than this after a request is replaced, so that the next has its whole cap. */
const MAX_IDLE_MEGABYTES = 512;

interface Running<Answer, Note> {
  confined: ConfinedProcess;
  hasJdk: boolean;
  replies: AsyncIterator<Reply<Answer, Note>, never>;
}

/**
 * A confined process that serves one request after another, because loading the compiler takes longer than most of
 * them. `entry` calls `serveRequests`. The caps hold for each request, and after any failure the process is replaced.
 */
export class WarmProcess<Request, Answer, Note = never> {
  private running: Running<Answer, Note> | undefined;
  private line: Promise<unknown> = Promise.resolve();
  private waiting = 0;

  constructor(
    private readonly entry: string,
    private readonly caps: WarmCaps,
    /** Lets a site on the same machine have the CPU first. */
    private readonly hasLowPriority = false,
  ) {}

  async ask(request: Request, options: AskOptions<Note> = {}): Promise<Answer> {
    if (this.waiting >= (this.caps.maxWaiting ?? 20)) {
      throw new Refusal("too-many", "The server is busy. Try again in a moment.");
    }
    return this.inTurn(async () => {
      const running = await this.started(options.signal);
      // Node 20 and 24 disagree on whether these two characters end a line.
      const text = JSON.stringify(request).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`);
      running.confined.child.stdin.write(`${text}\n`);
      const { seconds, cpuSeconds } = this.caps;
      const answer = await running.confined.supervise(seconds, options.signal, answerOf(running, options), cpuSeconds);
      const idleLimit = Math.min(MAX_IDLE_MEGABYTES, this.caps.megabytes / 2);
      if ((await running.confined.residentMegabytes()) > idleLimit) this.close();
      return answer;
    }, options.signal);
  }

  get isRunning(): boolean {
    return this.running !== undefined;
  }

  /** Resolves once it is ready for a request. */
  async start(): Promise<void> {
    await this.inTurn(() => this.started());
  }

  /** The next request starts it again. */
  close(): void {
    this.running?.confined.stop(new Error("The grading process was closed."));
    this.running = undefined;
  }

  private inTurn<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    this.waiting++;
    const outcome = this.line.then(async () => {
      signal?.throwIfAborted();
      return work().catch((error: unknown) => {
        // With no JDK to be had, a new process would do no better.
        if (!(error instanceof MissingJdk)) this.close();
        throw error;
      });
    });
    this.line = outcome.catch(() => undefined).finally(() => this.waiting--);
    return outcome;
  }

  private async started(signal?: AbortSignal): Promise<Running<Answer, Note>> {
    if (this.running && !this.running.hasJdk && findJdk()) this.close();
    if (this.running) return this.running;
    const jdk = findJdk();
    const confined = new ConfinedProcess([this.entry], this.caps.megabytes, (await findSandbox()).path, jdk);
    const running = (this.running = {
      confined,
      hasJdk: jdk !== null,
      replies: repliesOf<Reply<Answer, Note>>(confined),
    });
    confined.unref();
    void confined.ended.then(() => this.running === running && this.close());
    await confined.supervise(START_SECONDS, signal, running.replies.next()).catch((cause: Error) => {
      // No request is to blame, so this must not pass for a cap that one exceeded.
      throw new Error(cause.message, { cause });
    });
    if (this.hasLowPriority) confined.lowerPriority();
    return running;
  }
}

async function answerOf<Answer, Note>(
  { confined, hasJdk, replies }: Running<Answer, Note>,
  options: AskOptions<Note>,
): Promise<Answer> {
  for (;;) {
    const { value: reply } = await replies.next();
    if ("note" in reply) options.onNote?.(reply.note);
    else if ("pause" in reply) {
      await confined.offTheClock(options.onPause?.(reply.pause));
      confined.child.stdin.write("\n");
    } else if ("missingJdk" in reply) {
      throw hasJdk && findJdk() ? new Error("The grading process cannot see the JDK.") : new MissingJdk();
    } else if ("error" in reply) throw new Error(`The grading process ended with an error: ${reply.error}`);
    else return (reply as { answer: Answer }).answer;
  }
}

/** Throws the reason when the process ends. */
async function* repliesOf<T>(confined: ConfinedProcess): AsyncGenerator<T, never> {
  let partial = "";
  for await (const text of confined.child.stdout as AsyncIterable<string>) {
    const lines = text.split("\n");
    lines[0] = partial + lines[0];
    partial = lines.pop()!;
    if (partial.length > MAX_OUTPUT_LENGTH) confined.stop(new CapExceeded("output", "wrote too much output"));
    for (const line of lines) yield JSON.parse(line);
  }
  throw (await confined.ended) ?? new Error("The grading process ended without an answer.");
}

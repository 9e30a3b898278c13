import type { Machine } from "../machine/machine.ts";
import { actorsIn } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import type { Gap, Violation } from "../search/finding.ts";
import { historyAfter } from "../search/follow-history.ts";
import type { Property, Watcher } from "../search/property.ts";
import type { Question } from "../search/question.ts";
import type { Runner } from "../search/runner.ts";
import { SoloRuns } from "../search/solo-runs.ts";
import { eventsOf } from "../specification/events.ts";
import { EMPTY_HISTORY, Monitor } from "../specification/monitor.ts";

/** Once a thread has had to wait, no thread that calls later enters first; with `bypass`, at most that many do. */
export const fcfs: Property = {
  name: "fcfs",
  needsRealTime: true,
  isLiveness: true,
  forbidsHangs: false,
  isAboutEntering: true,
  settings: ["bypass"],
  watch: (question, runner) => new QueueWatcher(question, runner),
};

/** What an annotation stands for. */
interface Queue {
  /** The monitor's state. */
  history: number;
  /** The threads that have had to wait in their present call. */
  waiting: number;
  /** By thread: those that were already waiting when it made its present call. */
  ahead: number[];
  /**
   * By thread: those ahead of it that a queue in the specification could have served in its place. A third call, such as
   * a barber's, makes that choice, so it may be long past when the thread returns.
   */
  rivals: number[];
  /** By thread: how often it has been overtaken in its present call. */
  bypassed: number[];
}

class QueueWatcher implements Watcher {
  private readonly histories: Monitor;
  private readonly queues: Queue[] = [];
  private readonly ids = new Map<string, number>();
  private readonly machine: Machine;
  private readonly soloRuns: SoloRuns;

  constructor(
    private readonly question: Question,
    runner: Runner,
  ) {
    this.machine = runner.machine;
    this.soloRuns = new SoloRuns(runner, question.limits);
    this.histories = new Monitor(question.specification, true);
    const none = question.scenario.threads.map(() => 0);
    this.intern({ history: EMPTY_HISTORY, waiting: 0, ahead: none, rivals: none, bypassed: none });
  }

  private intern(queue: Queue): number {
    const key = `${queue.history} ${queue.waiting} ${queue.ahead.join()} ${queue.rivals.join()} ${queue.bypassed.join()}`;
    const id = this.ids.get(key) ?? this.queues.push(queue) - 1;
    this.ids.set(key, id);
    return id;
  }

  private enters(method: string): boolean {
    return this.question.methods?.includes(method) ?? true;
  }

  beforeMoves(annotation: number, restore: () => void): number {
    const queue = this.queues[annotation];
    const undecided = actorsIn(this.machine.pending() & ~queue.waiting).filter((thread) =>
      this.enters(this.machine.callOf(thread).method),
    );
    let { waiting } = queue;
    for (const thread of undecided) if (this.soloRuns.hasToWait(thread, restore)) waiting |= 1 << thread;
    return waiting === queue.waiting ? annotation : this.intern({ ...queue, waiting });
  }

  afterStep(annotation: number, step: Step): number | Violation | Gap {
    const monitor = this.histories;
    if (!step.started && !step.returned) return annotation;
    const { thread } = step;
    const queue = this.queues[annotation];
    const history = historyAfter(monitor, queue.history, step);
    if (typeof history !== "number") return history;
    const ahead = step.started
      ? queue.ahead.with(thread, this.enters(step.call!.method) ? queue.waiting : 0)
      : queue.ahead;
    const events = eventsOf(monitor.specification, step);
    const called = step.returned ? monitor.after(queue.history, events.slice(0, -1)) : history;
    const rivals = queue.rivals.map(
      (mask, other) => ahead[other] && mask | (ahead[other] & monitor.mayBeServedBefore(called, other)),
    );
    if (!step.returned) return this.intern({ ...queue, history, ahead, rivals });

    // A waiter is overtaken only if it could have entered in this call's place, and now cannot. So a take() that makes
    // room for a waiting put() overtakes nobody, and nor does one reader that returns before another.
    const enters = ahead[thread] !== 0 && !monitor.mayBeTurnedAway(called, thread, events.at(-1)!.id);
    const couldHave = enters ? rivals[thread] | (ahead[thread] & monitor.mayPrecede(queue.history, thread)) : 0;
    const overtaken = couldHave && couldHave & ~monitor.mayReturn(history);
    const bypassed = queue.bypassed.map((times, other) => (other === thread ? 0 : times + ((overtaken >> other) & 1)));
    const victim = bypassed.findIndex((times) => times > this.question.bypass);
    if (victim >= 0) return { kind: "overtaking", thread: victim };
    const others = ~(1 << thread);
    const without = (masks: number[]): number[] => masks.map((mask, other) => (other === thread ? 0 : mask & others));
    return this.intern({
      history,
      waiting: queue.waiting & others,
      ahead: without(ahead),
      rivals: without(rivals),
      bypassed,
    });
  }
}

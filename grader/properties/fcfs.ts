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
  /** By thread: how often it has been overtaken in its present call. */
  bypassed: number[];
}

class QueueWatcher implements Watcher {
  private readonly monitor: Monitor;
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
    this.monitor = new Monitor(question.specification, true);
    const none = question.scenario.threads.map(() => 0);
    this.intern({ history: EMPTY_HISTORY, waiting: 0, ahead: none, bypassed: none });
  }

  private intern(queue: Queue): number {
    const key = `${queue.history} ${queue.waiting} ${queue.ahead.join()} ${queue.bypassed.join()}`;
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
    const { monitor } = this;
    if (!step.started && !step.returned) return annotation;
    const { thread } = step;
    const queue = this.queues[annotation];
    const history = historyAfter(monitor, queue.history, step);
    if (typeof history !== "number") return history;
    const ahead = step.started
      ? queue.ahead.with(thread, this.enters(step.call!.method) ? queue.waiting : 0)
      : queue.ahead;
    if (!step.returned) return this.intern({ ...queue, history, ahead });

    const overtaken = ahead[thread] && ahead[thread] & this.displacedBy(step, queue.history, history);
    const bypassed = queue.bypassed.map((times, other) => (other === thread ? 0 : times + ((overtaken >> other) & 1)));
    const victim = bypassed.findIndex((times) => times > this.question.bypass);
    if (victim >= 0) return { kind: "overtaking", thread: victim };
    const others = ~(1 << thread);
    return this.intern({
      history,
      waiting: queue.waiting & others,
      ahead: ahead.map((mask, other) => (other === thread ? 0 : mask & others)),
      bypassed,
    });
  }

  /**
   * The threads in whose place the returning call has entered: they could have had that place, and now cannot return.
   * So a take() that makes room for a waiting put() displaces nobody, and nor does one reader that returns before another.
   */
  private displacedBy(step: Step, before: number, after: number): number {
    const { monitor } = this;
    const { thread } = step;
    const events = eventsOf(monitor.specification, step);
    const called = monitor.after(before, events.slice(0, -1));
    const { mayHaveNoEffect, hasQueued } = monitor.mannerOf(called, thread, events.at(-1)!.id);
    // A call that is turned away does not enter.
    if (mayHaveNoEffect) return 0;
    // Where the specification keeps a queue of its own, a third call may have picked this one from it some time ago.
    const inSameQueue = hasQueued ? monitor.makingSameCall(called, thread) : 0;
    return (monitor.mayPrecede(before, thread) | inSameQueue) & ~monitor.mayReturn(after);
  }
}

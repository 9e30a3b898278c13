import { count, type Progress } from "../../grader/formats.ts";

const TERMINAL_INTERVAL_MS = 250;
const LOG_INTERVAL_MS = 10_000;
const ERASE_LINE = "\r\u001b[K";

/** Shows on standard error how a long search is going: in place on a terminal, and now and then in a log. */
export class ProgressLine {
  private shownAt = performance.now();
  private isShown = false;

  show({ scenario, scenarios, states, schedules, rounds }: Progress): void {
    const covered = states
      ? count(states, "state")
      : rounds
        ? count(rounds, "round")
        : count(schedules ?? 0, "schedule");
    this.say(`Scenario ${scenario} of ${scenarios}: ${covered}…`);
  }

  say(text: string): void {
    const { isTTY } = process.stderr;
    if (performance.now() - this.shownAt < (isTTY ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS)) return;
    this.shownAt = performance.now();
    process.stderr.write(isTTY ? ERASE_LINE + text : `${text}\n`);
    this.isShown = isTTY;
  }

  clear(): void {
    if (this.isShown) process.stderr.write(ERASE_LINE);
    this.isShown = false;
  }
}

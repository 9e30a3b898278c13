/** A timer that can be stopped and started again. */
export class Countdown {
  private timer: NodeJS.Timeout | undefined;
  private startedAt = 0;

  constructor(
    private millisecondsLeft: number,
    private readonly onEnd: () => void,
  ) {}

  start(): void {
    this.startedAt = performance.now();
    this.timer = setTimeout(this.onEnd, Math.max(0, this.millisecondsLeft));
  }

  stop(): void {
    if (this.timer) this.millisecondsLeft -= performance.now() - this.startedAt;
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}

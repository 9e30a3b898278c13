export interface Stage {
  /** How many calls of `apply` may run at once. */
  width: number;
  apply: (item: number) => number;
}

export default class Pipeline {
  constructor(
    private readonly stages: Stage[],
    private readonly limit: number,
  ) {}

  run(source: () => number | undefined, sink: (item: number) => void): void {
    // Take each item from the source, through the stages, to the sink.
  }
}

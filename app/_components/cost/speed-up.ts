// What a run's work and span say about its time on several processors.

export interface SpeedUp {
  processors: number;
  /** Brent's bound: a scheduler that leaves no processor idle takes at most (work − span) / processors + span. */
  least: number;
  /** No scheduler takes less than work / processors, or than the span. */
  most: number;
}

const [FEWEST_PROCESSORS, MOST_PROCESSORS] = [8, 256];

/** For 1, 2, 3 and so on, up to a power of two by which more processors have stopped helping much. */
export function speedUps(work: number, span: number): SpeedUp[] {
  const parallelism = work / span;
  const enough = 2 ** Math.ceil(Math.log2(1.5 * parallelism));
  return Array.from({ length: Math.min(Math.max(enough, FEWEST_PROCESSORS), MOST_PROCESSORS) }, (_, index) => {
    const processors = index + 1;
    return { processors, least: work / ((work - span) / processors + span), most: Math.min(processors, parallelism) };
  });
}

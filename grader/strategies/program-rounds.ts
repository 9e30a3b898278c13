// A program's rounds on real threads. They begin with few workers, and get more as the program shows that it needs them.
import { MAX_PROGRAM_THREADS, MAX_THREADS } from "../program/limits.ts";
import { withPlaces } from "../runtime/scenario.ts";
import type { Finding, Gap, Violation } from "../search/finding.ts";
import type { Question } from "../search/question.ts";
import type { SearchOptions } from "../search/strategy.ts";
import { CROWDED, GIVEN_UP, HUNG } from "../threads/protocol.ts";
import { runBatch } from "../threads/worker-pool.ts";
import { FIRST_BATCH, WORK_PER_ROUND } from "./threads.ts";

const MAX_BATCH = 2000;

export async function runProgramRounds(question: Question, options: SearchOptions): Promise<Finding> {
  const { image, property, known } = question;
  const { budget, seed, onProgress } = options;
  const coverage = { rounds: 0, overlapped: 0 };
  const gaps = new Set<Gap>(["sampled"]);
  const longHangs = property.forbidsHangs && !property.allowsLoops ? 1 : 0;
  let { scenario } = question;
  let workers = 1;
  let maxWork = budget * WORK_PER_ROUND;
  let violation: Violation | undefined;
  for (let size = FIRST_BATCH; coverage.rounds < budget && maxWork > 0; size = Math.min(4 * size, MAX_BATCH)) {
    const rounds = Math.min(size, budget - coverage.rounds);
    const request = { scenario, workers, rounds, maxWork, longHangs, seed: seed + coverage.rounds };
    const reports = await runBatch(image.program, request);
    const [lead] = reports;
    // The top level has failed, which the controlled back end will show.
    if (!lead.program) break;
    const { outcome, started, alive } = lead.program;
    coverage.rounds += lead.rounds;
    coverage.overlapped += lead.overlapped;
    if (lead.rounds > 0) maxWork -= lead.work;

    const faulty = reports.find(({ fault }) => fault);
    if (faulty) violation = { kind: "fault", thread: faulty.thread, fault: faulty.fault };
    else if (outcome === HUNG && property.forbidsHangs) violation = { kind: "stuck" };
    if (alive > MAX_THREADS && workers === MAX_THREADS && lead.rounds > 0) gaps.add("shared-workers");
    if (violation) break;

    const needsPlaces = started > scenario.threads.length;
    const needsWorkers = Math.min(alive, MAX_THREADS) > workers;
    if (needsPlaces) scenario = { ...scenario, threads: withPlaces(scenario.threads, MAX_PROGRAM_THREADS) };
    if (needsWorkers) workers = Math.min(alive, MAX_THREADS);
    if (outcome === GIVEN_UP || (outcome === CROWDED && !needsPlaces && !needsWorkers)) {
      gaps.add(outcome === CROWDED ? "few-workers" : "long-rounds");
      break;
    }
    onProgress?.(coverage);
  }
  return { ...coverage, gaps: [...gaps], known, sighting: violation && { violation, history: [] } };
}

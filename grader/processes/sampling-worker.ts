// A worker thread that takes parts of a long sampled search.
import { parentPort, workerData } from "node:worker_threads";
import { PROPERTIES } from "../properties/index.ts";
import { Image } from "../runtime/image.ts";
import type { SamplingJob } from "../search/parallel-sampling.ts";
import { PartRunner } from "../search/sampling-parts.ts";
import { Specification } from "../specification/specification.ts";
import { SCHEDULERS } from "../strategies/index.ts";

const { question, program, specification, property, scheduler, options, progress } = workerData as SamplingJob;
const { args, threads } = question.scenario;
const whole = {
  ...question,
  image: new Image(program),
  specification: new Specification(new Image(specification), args, threads.length),
  property: PROPERTIES.get(property)!,
};
const kind = SCHEDULERS.find(({ name }) => name === scheduler)!;
parentPort!.postMessage(new PartRunner(whole, kind, options).work(progress));

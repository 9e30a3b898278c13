// A further core's share of a long search.
import { parentPort, workerData } from "node:worker_threads";
import { PROPERTIES } from "../properties/index.ts";
import { Image } from "../runtime/image.ts";
import { Specification } from "../specification/specification.ts";
import type { Commission } from "./long-search.ts";
import { PartRunner } from "./parts.ts";
import { pctScheduler } from "./pct.ts";
import { randomScheduler } from "./random.ts";

const { question, program, specification, property, scheduler, options, board } = workerData as Commission;
const { args, threads } = question.scenario;
const whole = {
  ...question,
  image: new Image(program),
  specification: new Specification(new Image(specification), args, threads.length),
  property: PROPERTIES.get(property)!,
};
const kind = [pctScheduler, randomScheduler].find(({ name }) => name === scheduler)!;
parentPort!.postMessage(new PartRunner(whole, kind, options).work(board));

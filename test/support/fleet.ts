// Killable parts that end with the test file.
import * as parts from "../../bench/killable-parts.ts";
import { afterFile, scratchDataFolder, scratchFolder } from "./scratch.ts";

export type Part = parts.Part;

function untilFileEnds<T extends Part>(part: T): T {
  afterFile(part.kill);
  return part;
}

export async function killablePostgres() {
  const postgres = untilFileEnds(await parts.postgresPart(scratchDataFolder("empty")));
  await postgres.start();
  return postgres;
}

export async function killableRedis() {
  const redis = untilFileEnds(await parts.redisPart(scratchFolder()));
  await redis.start();
  return redis;
}

export function workerPart(env: Record<string, string>) {
  return untilFileEnds(parts.workerPart(env));
}

export async function webPart(env: Record<string, string>) {
  return untilFileEnds(await parts.webPart(env));
}

import { sourceOf } from "../../grader/program/source-files.ts";
import type { Starter } from "../../server/assignments/starters.ts";

export function sourceOfStarter(starter: Starter): string {
  return typeof starter === "string" ? starter : sourceOf(starter);
}

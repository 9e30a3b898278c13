import { readFileSync } from "node:fs";

function readCorpus(name: string): string {
  return readFileSync(new URL(`../corpus/${name}.ts`, import.meta.url), "utf8");
}

export const CORRECT_LOCK = readCorpus("lock-clh");
export const BROKEN_LOCK = readCorpus("lock-ticket-non-atomic-increment");

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { unzipSync } from "fflate";

/** A request under `/api/v1`, and what the release answered. */
export interface Exchange {
  about: string;
  /** A key of `accounts`. */
  as: string;
  path: string;
  /** Makes it a POST. */
  body?: object;
  status: number;
  /** JSON and YAML are parsed, and anything else is text. */
  answer: unknown;
}

interface SiteAnswers {
  courseId: string;
  /** Of every account. */
  password: string;
  accounts: Record<string, { id: string; email: string; token: string }>;
  /** These two hold while no worker has run. */
  reads: Exchange[];
  explorations: Exchange[];
  /** These two leave out the verdicts and messages of new gradings, which a better grader may change. */
  afterGrading: Exchange[];
  afterRetrying: Exchange[];
}

interface CommandAnswers {
  gradings: { source: string; folder: string; report: object }[];
  replays: { args: string[]; answer: object }[];
}

const pathOf = (name: string) => join(import.meta.dirname, "d00a57b", name);

export const BACKUP = pathOf("site.backup");

export function readSiteAnswers(): SiteAnswers {
  return JSON.parse(gunzipSync(readFileSync(pathOf("answers.json.gz"))).toString());
}

export function readFiles(): CommandAnswers & { files: Record<string, Uint8Array> } {
  const { "answers.json": answers, ...files } = unzipSync(readFileSync(pathOf("files.zip")));
  return { files, ...JSON.parse(Buffer.from(answers).toString()) };
}

// The token comes from the environment, or is asked for once and then kept, as a site shows a token only once.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { UsageError } from "../../grader/formats.ts";
import { ask, canAsk } from "./prompt.ts";
import { Refused, Site } from "./site.ts";

/** Calls `use` with the site, under the first token that it takes. */
export async function signIn<Result>(origin: string, use: (site: Site) => Promise<Result>): Promise<Result> {
  const advice = `Make one at ${origin}/account, under "API tokens".`;
  const refuse = (whose: string): UsageError => new UsageError(`${origin} does not know ${whose}. ${advice}`);
  async function attempt(text: string): Promise<{ result: Result } | null> {
    const token = text.trim().replace(/^Bearer\s+/i, "");
    if (!/^[!-~]+$/.test(token)) return null;
    try {
      return { result: await use(new Site(origin, token)) };
    } catch (error) {
      if (error instanceof Refused && error.status === 401) return null;
      throw error;
    }
  }

  if (process.env.INTERLEAVE_TOKEN) {
    const outcome = await attempt(process.env.INTERLEAVE_TOKEN);
    if (!outcome) throw refuse("the token in INTERLEAVE_TOKEN");
    return outcome.result;
  }
  const kept = readKept(origin);
  const earlier = kept === null ? null : await attempt(kept);
  if (earlier) return earlier.result;

  const need = kept === null ? "Submitting needs a token." : `The token in ${fileFor(origin)} no longer works.`;
  if (!canAsk()) throw new UsageError(`${need} ${advice} Put it in the environment variable INTERLEAVE_TOKEN.`);
  const typed = await ask(`${need} ${advice}\nPaste it here (it is not shown): `, { isSecret: true });
  if (typed === "") throw new UsageError("No token was given, so nothing was sent.");
  const outcome = await attempt(typed);
  if (!outcome) throw refuse("that token");
  if (/^y/i.test(await ask("Keep the token on this computer, for next time? [y/N] "))) keep(origin, typed);
  return outcome.result;
}

function fileFor(origin: string): string {
  const settings = process.env.XDG_CONFIG_HOME || join(homedir(), ".config");
  return join(settings, "interleave", "tokens", encodeURIComponent(origin));
}

function readKept(origin: string): string | null {
  try {
    return readFileSync(fileFor(origin), "utf8");
  } catch {
    return null;
  }
}

function keep(origin: string, token: string): void {
  const file = fileFor(origin);
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeFileSync(file, token, { mode: 0o600 });
    console.error(`It is in ${file}. Delete that file to forget it.`);
  } catch (error) {
    console.error(`The token could not be kept: ${(error as Error).message}.`);
  }
}

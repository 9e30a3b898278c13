import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder, count, UsageError, type SourceFile } from "../../grader/formats.ts";
import { describeGraceRivals, describeLateness } from "../../server/grades/describe-lateness.ts";
import type { OpenAssignment } from "../../server/pages/open-assignment.ts";
import { describeTeam } from "../../server/teams/describe-team.ts";
import { printable } from "../terminal/text.ts";
import { readAssignment } from "./find-assignment.ts";
import { ask, canAsk } from "./prompt.ts";
import { Refused, Unanswered, type Site } from "./site.ts";

/** Gives the submission's id. Late work is sent only on terms that the student has agreed to. */
export async function send(site: Site, terms: OpenAssignment, files: SourceFile[], agrees: boolean): Promise<string> {
  // The key of a request that got no answer outlives the command, so that running it again costs no second attempt.
  const keyFolder = join(cacheFolder(), "unanswered", digestOf([site.origin, terms.id]));
  const keyFile = join(keyFolder, digestOf(files));
  const earlierKey = ifPossible(() => readFileSync(keyFile, "utf8"));
  if (terms.attemptsLeft === 0 && !earlierKey)
    throw new UsageError("Nothing was submitted. You have no attempts left.");
  if (terms.attemptsLeft && terms.state !== "closed")
    console.error(`You have ${count(terms.attemptsLeft, "attempt")} left, and this uses one.`);
  if (terms.team && terms.state !== "closed") {
    const sender = { isLate: terms.lateness !== null, hasLimit: terms.attemptsLeft !== null };
    for (const { text } of describeTeam(terms.team.teammates, sender)) console.error(printable(text));
  }
  await agreeToLateness(site, terms, agrees);

  const key = earlierKey || randomUUID();
  ifPossible(() => mkdirSync(keyFolder, { recursive: true, mode: 0o700 }));
  ifPossible(() => writeFileSync(keyFile, key));
  try {
    const { id } = await site.insist<{ id: string }>(`/assignments/${terms.id}/submissions`, { body: { files }, key });
    // Other files' keys go too: to send those again is now to make them the latest submission.
    ifPossible(() => rmSync(keyFolder, { recursive: true }));
    return id;
  } catch (error) {
    if (error instanceof Refused) {
      if (!earlierKey) ifPossible(() => rmSync(keyFile));
      throw new UsageError(`Nothing was submitted. ${error.message}`);
    }
    if (!(error instanceof Unanswered)) throw error;
    const advice = "Run the same command again: a submission that did arrive is not taken twice.";
    throw new Unanswered(`${error.message} Your submission may not have arrived. ${advice}`);
  }
}

function digestOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex");
}

async function agreeToLateness(site: Site, { id, lateness, isStaff }: OpenAssignment, agrees: boolean): Promise<void> {
  if (!lateness || isStaff) return;
  console.error([describeLateness(lateness), ...describeGraceRivals(lateness)].map(printable).join("\n"));
  if (agrees) return;
  if (!canAsk()) throw new UsageError("Nothing was submitted. To submit late, add --yes.");
  if (!/^y/i.test(await ask("Submit it late? [y/N] "))) throw new UsageError("Nothing was submitted.");
  const now = await readAssignment(site, id);
  if (JSON.stringify(now.lateness) === JSON.stringify(lateness)) return;
  console.error("The terms changed while you were asked.");
  await agreeToLateness(site, now, false);
}

/** An account that cannot write its cache can still submit. */
function ifPossible<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

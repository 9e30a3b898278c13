// Empties the outbox. Each web process runs one, as workers may have no route out.
import { setTimeout } from "node:timers/promises";
import { addLink } from "../accounts/issue-links.ts";
import { log } from "../log.ts";
import { readSettings } from "../settings.ts";
import { database } from "../storage/database.ts";
import type { Mail, Prisma } from "../storage/generated/client.ts";
import { isOutage } from "../storage/outage.ts";
import { storableText } from "../storage/storable.ts";
import { withTimeOut } from "../support/time-out.ts";
import { invitationLetter, resetLetter } from "./account-letters.ts";
import { gradeLetter } from "./grade-letter.ts";
import type { Letter } from "./letter.ts";
import { deliver, type Fault, type Smtp } from "./smtp.ts";

const SECOND = 1000;
const DAY = 86_400 * SECOND;
const INTERVAL = 2 * SECOND;
const LEASE = 600 * SECOND;
/** For so long after the server has failed, other mail is put off without waiting for it to fail again. */
const OUTAGE_MEMORY = 10 * SECOND;
/** About three days. Only mail that the server itself keeps putting off is given up. */
const MAX_TRIES = 300;

const LETTERS = { invitation: invitationLetter, reset: resetLetter, grades: gradeLetter };

const backOff = (tries: number): number => Math.min(15 * 2 ** tries, 900) * SECOND;

/** Someone is waiting at their screen for a reset, so it goes ahead of a class's notices. */
async function takeNext(): Promise<Mail | undefined> {
  const now = new Date();
  const [mail] = await database().$queryRaw<Mail[]>`
    UPDATE "Mail" SET "heldUntil" = ${new Date(now.getTime() + LEASE)} WHERE id = (
      SELECT id FROM "Mail"
      WHERE status = 'waiting' AND "nextTryAt" <= ${now} AND ("heldUntil" IS NULL OR "heldUntil" <= ${now})
      ORDER BY kind <> 'reset', "nextTryAt", id LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING *`;
  return mail;
}

async function release({ id }: Mail, data: Prisma.MailUpdateManyMutationInput): Promise<void> {
  await database().mail.updateMany({ where: { id }, data: { ...data, heldUntil: null } });
}

/** A link is made only now, and lives in memory until the server has it. One that did not get through is void. */
async function send(smtp: Smtp, { address }: Mail, letter: Letter): Promise<Fault | null> {
  const post = (paragraphs: string[]): Promise<Fault | null> =>
    deliver(smtp, address, letter.subject, `${paragraphs.join("\n\n")}\n`);
  if (!letter.link) return post(letter.paragraphs());
  const { userId, requested } = letter.link;
  const { id, url, token } = await addLink(letter.link);
  const fault = await post(letter.paragraphs(url));
  if (fault) {
    await database().accountLink.deleteMany({ where: { id } });
    // A filter's refusal may quote the link.
    return { ...fault, reason: fault.reason.replaceAll(token, "…") };
  }
  // Anyone can ask for a reset, so only a link from staff voids earlier ones.
  if (!requested) await database().accountLink.deleteMany({ where: { userId, id: { lt: id } } });
  return null;
}

async function noteFault(mail: Mail, { reason, scope }: Fault): Promise<void> {
  const isOver = scope === "never" || (scope === "later" && mail.tries >= MAX_TRIES);
  await release(mail, {
    fault: storableText(reason.slice(0, 500)),
    tries: mail.tries + 1,
    ...(isOver
      ? { status: "failed", finishedAt: new Date() }
      : { nextTryAt: new Date(Date.now() + backOff(mail.tries)) }),
  });
}

/** Tries each mail that is due. A process that dies after the server has taken one sends it again. */
export async function sendDueMail(smtp: Smtp, stopping?: AbortSignal): Promise<void> {
  let outage: { fault: Fault; until: number } | undefined;
  async function handle(mail: Mail): Promise<unknown> {
    const decision = await LETTERS[mail.kind](mail);
    if (!decision) return database().mail.deleteMany({ where: { id: mail.id } });
    if ("notBefore" in decision) return release(mail, { nextTryAt: decision.notBefore, fault: null });
    if (outage && Date.now() < outage.until) return noteFault(mail, outage.fault);
    const fault = await send(smtp, mail, decision);
    if (!fault) return release(mail, { status: "sent", fault: null, finishedAt: new Date() });
    log.warn({ mailId: mail.id, kind: mail.kind, reason: fault.reason }, "a mail was not sent");
    if (fault.scope === "server") outage = { fault, until: Date.now() + OUTAGE_MEMORY };
    return noteFault(mail, fault);
  }
  while (!stopping?.aborted) {
    const mail = await takeNext();
    if (!mail) return;
    await handle(mail).catch(async (error: unknown) => {
      if (isOutage(error)) throw error;
      log.error({ err: error, mailId: mail.id }, "a mail could not be made");
      await noteFault(mail, { reason: "The site failed to make it. Its log has the cause.", scope: "later" });
    });
  }
}

/** Notices of grades stay, as they are what keeps a student from getting a second. */
async function forgetOldMail(): Promise<void> {
  const finishedAt = { lt: new Date(Date.now() - 30 * DAY) };
  await database().mail.deleteMany({ where: { kind: { not: "grades" }, finishedAt } });
  await database().accountLink.deleteMany({ where: { requested: true, expiresAt: { lt: new Date() } } });
}

/** Returns a function that stops it, after giving the mail in hand a few seconds. */
export function startSender(): () => Promise<void> {
  const { smtp } = readSettings();
  if (!smtp) return async () => undefined;
  const stop = new AbortController();
  async function run(server: Smtp): Promise<void> {
    let tidiedAt = 0;
    while (!stop.signal.aborted) {
      try {
        await sendDueMail(server, stop.signal);
        if (Date.now() - tidiedAt > DAY) await forgetOldMail().then(() => (tidiedAt = Date.now()));
      } catch (error) {
        log.warn({ reason: (error as Error).message }, "the outbox could not be read");
      }
      await setTimeout(INTERVAL, undefined, { signal: stop.signal, ref: false }).catch(() => undefined);
    }
  }
  const running = run(smtp);
  return () => {
    stop.abort();
    return withTimeOut(5 * SECOND, running).catch(() => undefined);
  };
}

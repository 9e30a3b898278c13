import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireAdministrator } from "../access/administrators.ts";
import { audited, type Change } from "../audit/audited.ts";
import { describeDifferences, differences } from "../audit/differences.ts";
import { parseEdit, refuseStale } from "../edits.ts";
import { longText, parseInput, shortText } from "../input.ts";
import { notFound, Refusal } from "../refusal.ts";
import { database, takeAdvisoryLock, type Transaction } from "../storage/database.ts";
import type { LtiPlatform } from "../storage/generated/client.ts";
import { checkedId } from "../storage/storable.ts";
import { ownAddresses, type OwnAddresses } from "./addresses.ts";
import { isSafeAddress, platformOrigins } from "./origins.ts";

const UNSAFE = "Give an address that begins with https://";
export const platformAddress = shortText(2000).refine(isSafeAddress, UNSAFE);

const linesOf = (text: string): string[] => text.split("\n").filter(Boolean);
const lines = longText(10_000).overwrite((text) =>
  [...new Set(text.split(/\s*[\n,]\s*/).map((line) => line.trim()))].filter(Boolean).join("\n"),
);

const settings = z.strictObject({
  name: shortText(),
  issuer: platformAddress,
  clientId: shortText(255),
  authorizationUrl: platformAddress,
  tokenUrl: platformAddress,
  keysUrl: platformAddress,
  tokenAudience: longText(2000).trim(),
  deploymentIds: lines,
  otherOrigins: lines.refine((text) => linesOf(text).every(isSafeAddress), `${UNSAFE} on each line`),
  enabled: z.boolean(),
});
const newPlatform = settings.partial({ tokenAudience: true, deploymentIds: true, otherOrigins: true, enabled: true });

/** Lists are text with an item on each line, as a form has them. */
export type PlatformSettings = z.output<typeof settings>;
export type PlatformView = PlatformSettings & { id: string };

const LABELS: Record<keyof PlatformSettings, string> = {
  name: "name",
  issuer: "issuer",
  clientId: "client ID",
  authorizationUrl: "authorization address",
  tokenUrl: "token address",
  keysUrl: "keys address",
  tokenAudience: "token audience",
  deploymentIds: "deployment IDs",
  otherOrigins: "other origins",
  enabled: "enabled state",
};

function viewOf(row: LtiPlatform): PlatformView {
  const { id, name, issuer, clientId, authorizationUrl, tokenUrl, keysUrl, enabled } = row;
  return {
    ...{ id, name, issuer, clientId, authorizationUrl, tokenUrl, keysUrl, enabled },
    tokenAudience: row.tokenAudience ?? "",
    deploymentIds: row.deploymentIds.join("\n"),
    otherOrigins: row.otherOrigins.join("\n"),
  };
}

function rowOf(values: z.output<typeof newPlatform>): Omit<LtiPlatform, "id" | "createdAt"> {
  const { tokenAudience, deploymentIds = "", otherOrigins = "", enabled = true } = values;
  const lists = { deploymentIds: linesOf(deploymentIds), otherOrigins: linesOf(otherOrigins) };
  return { ...values, ...lists, tokenAudience: tokenAudience || null, enabled };
}

export async function listPlatforms(actor: Actor): Promise<{ platforms: PlatformView[]; addresses: OwnAddresses }> {
  await requireAdministrator(actor);
  const rows = await database().ltiPlatform.findMany({ orderBy: { id: "asc" } });
  return { platforms: rows.map(viewOf), addresses: ownAddresses() };
}

export async function registerPlatform(actor: Actor, input: unknown): Promise<PlatformView> {
  await requireAdministrator(actor);
  return audited(actor, null, (transaction, record) => addPlatform(transaction, record, input));
}

/** The caller checks the authority. */
export async function addPlatform(
  transaction: Transaction,
  record: (change: Change) => void,
  input: unknown,
): Promise<PlatformView> {
  const values = parseInput(newPlatform, input);
  await lockPlatforms(transaction);
  await refuseDuplicate(transaction, values);
  const row = await transaction.ltiPlatform.create({ data: rowOf(values) });
  record({ action: "lti.register", summary: `Registered the LMS ${row.name} (${row.issuer}).`, details: values });
  return viewOf(row);
}

export async function updatePlatform(actor: Actor, id: string, input: unknown): Promise<PlatformView> {
  await requireAdministrator(actor);
  const edit = parseEdit(settings.partial(), input);
  return audited(actor, null, async (transaction, record) => {
    await lockPlatforms(transaction);
    const row = await transaction.ltiPlatform.findUnique({ where: { id: checkedId(id, "LMS") } });
    if (!row) throw notFound("LMS");
    const before = viewOf(row);
    refuseStale(edit, before, LABELS);
    const details = differences(before, edit.changes);
    if (!details) return before;
    const after = { ...before, ...edit.changes };
    await refuseDuplicate(transaction, after, id);
    if (after.issuer !== row.issuer && after.clientId !== row.clientId) await refuseIfInUse(transaction, row);
    const summary = `For the LMS ${row.name}, changed the ${describeDifferences(details, LABELS)}.`;
    record({ action: "lti.update", summary, details });
    return viewOf(await transaction.ltiPlatform.update({ where: { id }, data: rowOf(after) }));
  });
}

const lockPlatforms = (transaction: Transaction): Promise<void> => takeAdvisoryLock(transaction, "lti-platforms");

async function refuseDuplicate(
  transaction: Transaction,
  { issuer, clientId }: Pick<LtiPlatform, "issuer" | "clientId">,
  ownId?: string,
): Promise<void> {
  const other = await transaction.ltiPlatform.findUnique({ where: { issuer_clientId: { issuer, clientId } } });
  if (!other || other.id === ownId) return;
  throw new Refusal("conflict", `${other.name} is already registered with this issuer and client ID.`, "clientId");
}

/** Each LMS numbers its own users and courses, so another's would get the accounts and grades of this one's. */
async function refuseIfInUse(transaction: Transaction, { id: platformId, name }: LtiPlatform): Promise<void> {
  const where = { platformId };
  if (!(await transaction.ltiIdentity.findFirst({ where })) && !(await transaction.ltiContext.findFirst({ where })))
    return;
  throw new Refusal(
    "conflict",
    `${name} has people or courses here, and a new issuer with a new client ID would hand them to another LMS. Register that one separately.`,
    "issuer",
  );
}

export function checkEnabled({ name, enabled }: LtiPlatform): void {
  if (!enabled) throw new Refusal("forbidden", `An administrator of Interleave has disabled launches from ${name}.`);
}

/** A refusal may come before we know the platform, and must still show in its frame. */
export async function allPlatformOrigins(): Promise<string[]> {
  return [...new Set((await database().ltiPlatform.findMany()).flatMap(platformOrigins))];
}

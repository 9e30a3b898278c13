// A launch is checked once, and then stored for the steps that follow. 1EdTech Security Framework 1.0, section 5.1.3.
import { errors, jwtVerify, type JWTPayload } from "jose";
import { z } from "zod";
import { plainLine } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { database } from "../storage/database.ts";
import type { LtiPlatform } from "../storage/generated/client.ts";
import { storableJson } from "../storage/storable.ts";
import { LOGIN_SECONDS, OPEN_AGAIN, readState } from "./login.ts";
import { readMessage, type Message } from "./message.ts";
import { platformKeys } from "./platform-keys.ts";
import { checkEnabled } from "./platforms.ts";
import { PlatformFault } from "./request-platform.ts";

/** Longer than a state lasts, so that a nonce is remembered for as long as it could be replayed. */
export const LAUNCH_SECONDS = 30 * 60;

export interface Launch extends Message {
  id: string;
  platform: LtiPlatform;
}

const refused = (cause: string): Refusal => new Refusal("forbidden", `${cause} ${OPEN_AGAIN}`);

function describeFailure(error: unknown): string {
  if (error instanceof errors.JWTExpired) return "This launch has expired.";
  if (error instanceof errors.JWKSNoMatchingKey)
    return "This launch is signed with a key that the LMS does not publish.";
  if (error instanceof errors.JWSSignatureVerificationFailed) return "This launch's signature is not the LMS's.";
  if (error instanceof errors.JOSEAlgNotAllowed) return "This launch is not signed with RS256.";
  if (!(error instanceof errors.JWTClaimValidationFailed)) return "This launch has no token that can be checked.";
  if (error.reason === "check_failed" && ["iat", "nbf"].includes(error.claim)) {
    return "This launch is dated in the future, so a server's clock is wrong.";
  }
  return `This launch's claim "${error.claim}" is missing or wrong.`;
}

async function verifyToken(platform: LtiPlatform, token: string, nonce: string): Promise<JWTPayload> {
  const { issuer, clientId } = platform;
  const { payload } = await jwtVerify(token, platformKeys(platform), {
    algorithms: ["RS256"],
    issuer,
    audience: clientId,
    requiredClaims: ["exp"],
    maxTokenAge: LOGIN_SECONDS,
    clockTolerance: 60,
  }).catch((error: unknown) => {
    throw error instanceof PlatformFault ? error : refused(describeFailure(error));
  });
  if ([payload.aud, payload.azp ?? clientId].flat().some((party) => party !== clientId)) {
    throw refused("This launch is meant for another tool.");
  }
  if (payload.nonce !== nonce) throw refused("This launch's nonce belongs to another login.");
  return payload;
}

/** Takes the form that the platform had the browser post, and that request's `Origin`. */
export async function acceptLaunch(fields: Record<string, string | undefined>, sender: string): Promise<Launch> {
  const { launchId: id, platform } = await readState(fields.state);
  if (fields.error) {
    // Anyone can send these words, so no more of them is shown than an error's code.
    throw refused(`The LMS declined the login, with the error "${/^\w{0,40}/.exec(plainLine(fields.error))![0]}".`);
  }
  const message = readMessage(platform, await verifyToken(platform, fields.id_token ?? "", id), sender);
  const { ltiLaunch } = database();
  const expiresAt = new Date(Date.now() + LAUNCH_SECONDS * 1000);
  const data = { id, platformId: platform.id, message: storableJson(message), expiresAt };
  const { count } = await ltiLaunch.createMany({ data, skipDuplicates: true });
  if (count === 0) throw refused("This launch has already been used.");
  await ltiLaunch.deleteMany({ where: { expiresAt: { lt: new Date() } } });
  return { ...message, id, platform };
}

/** The caller checks that the launch is this browser's. */
export async function requireLaunch(id: string): Promise<Launch> {
  const where = { id, finished: false, expiresAt: { gt: new Date() } };
  const row =
    z.guid().safeParse(id).success && (await database().ltiLaunch.findUnique({ where, include: { platform: true } }));
  if (!row) throw refused("This launch has expired or has already been used.");
  checkEnabled(row.platform);
  return { ...(row.message as unknown as Message), id, platform: row.platform };
}

export async function finishLaunch(id: string): Promise<void> {
  await database().ltiLaunch.updateMany({ where: { id }, data: { finished: true } });
}

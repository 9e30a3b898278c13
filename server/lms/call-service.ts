// Requests to a platform's services, with an access token.
import { z } from "zod";
import { platformOrigins } from "../lti/origins.ts";
import { signJwt } from "../lti/own-keys.ts";
import { jsonOf, PlatformFault, requestPlatform, type PlatformAnswer } from "../lti/request-platform.ts";
import { tidy } from "../rosters/text.ts";
import type { LtiPlatform } from "../storage/generated/client.ts";

/** The platform understood, and said no. Any other `PlatformFault` is an outage, and says nothing of the request. */
export class PlatformRefusal extends PlatformFault {}

export interface Connection {
  platform: LtiPlatform;
  signal?: AbortSignal;
  /** For each request. */
  timeoutMs?: number;
}

export interface Call {
  scope: string;
  method?: "GET" | "POST" | "PUT";
  /** The media type of `body`, or else of the answer. */
  type: string;
  body?: object;
}

const TOKEN = z.object({ access_token: z.string().regex(/^[!-~]+$/), expires_in: z.coerce.number().catch(3600) });
const RENEW_EARLY_SECONDS = 30;

const tokens = new Map<string, { token: string; renewAt: number }>();

async function tokenFor({ platform, ...limits }: Connection, scope: string, refused?: string): Promise<string> {
  const { id, clientId, tokenUrl, tokenAudience } = platform;
  const key = [id, clientId, tokenUrl, scope].join(" ");
  const held = tokens.get(key);
  if (held && held.token !== refused && held.renewAt > Date.now()) return held.token;
  const body = new URLSearchParams({
    grant_type: "client_credentials",
    client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
    client_assertion: await signJwt({ iss: clientId, sub: clientId, aud: tokenAudience ?? tokenUrl }),
    scope,
  });
  const answer = await requestPlatform(platformOrigins(platform), tokenUrl, { method: "POST", body, ...limits });
  if (!answer.ok) throw new PlatformFault(`The LMS gave no access token. It answered ${describe(answer)}`);
  const { access_token: token, expires_in: seconds } = parseAnswer(TOKEN, answer, "an access token");
  tokens.set(key, { token, renewAt: Date.now() + (seconds - RENEW_EARLY_SECONDS) * 1000 });
  return token;
}

/** Returns only an answer that succeeded. */
export async function callService(connection: Connection, url: string, call: Call): Promise<PlatformAnswer> {
  const { platform, ...limits } = connection;
  const { scope, method, type, body } = call;
  const ask = (token: string): Promise<PlatformAnswer> =>
    requestPlatform(platformOrigins(platform), url, {
      method,
      headers: {
        Authorization: `Bearer ${token}`,
        ...(body ? { "Content-Type": type, Accept: "*/*" } : { Accept: type }),
      },
      body: body && JSON.stringify(body),
      ...limits,
    });
  const token = await tokenFor(connection, scope);
  let answer = await ask(token);
  // A token may end before the time that it was given for.
  if (answer.status === 401) answer = await ask(await tokenFor(connection, scope, token));
  if (answer.ok) return answer;
  if (isThrottled(answer)) throw new PlatformFault(`The LMS is limiting our requests. It answered ${describe(answer)}`);
  const isOutage = answer.status >= 500 || answer.status === 408;
  throw new (isOutage ? PlatformFault : PlatformRefusal)(`The LMS answered ${describe(answer)}`);
}

/** Canvas throttles with 403, which Moodle gives for a column that is gone. */
function isThrottled({ status, headers, text }: PlatformAnswer): boolean {
  return status === 429 || (status === 403 && (headers.has("Retry-After") || /rate limit/i.test(text)));
}

/** The status, and the start of the reason if the platform gave one that is not a web page. */
function describe({ status, text }: PlatformAnswer): string {
  const stated =
    /"(?:message|error_description|reason)"\s*:\s*"([^"]+)/.exec(text) ?? /"error"\s*:\s*"([^"]+)/.exec(text);
  const reason = tidy((stated?.[1] ?? (/^\s*[<[{]/.test(text) ? "" : text)).slice(0, 200));
  return reason ? `${status}: ${reason.replace(/\.?$/, ".")}` : `${status}.`;
}

/** `what` names the answer, such as "its members". */
export function parseAnswer<Value>(schema: z.ZodType<Value>, answer: PlatformAnswer, what: string): Value {
  const parsed = schema.safeParse(jsonOf(answer, what));
  if (parsed.success) return parsed.data;
  const place = parsed.error.issues[0].path.join(".") || "the whole";
  throw new PlatformFault(`Asked for ${what}, the LMS gave an answer that LTI does not allow, at ${place}.`);
}

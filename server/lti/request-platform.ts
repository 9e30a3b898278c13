import { describeUnregistered, isAtOrigins } from "./origins.ts";

/** No whole answer came. The message is for staff, and holds no secret. */
export class PlatformFault extends Error {}

export interface PlatformRequest {
  method?: string;
  headers?: Record<string, string>;
  body?: string | URLSearchParams;
  /** For all of it, redirects and the answer's body included. */
  timeoutMs?: number;
  maxBytes?: number;
  signal?: AbortSignal;
}

export interface PlatformAnswer {
  status: number;
  ok: boolean;
  headers: Headers;
  text: string;
}

const MAX_REDIRECTS = 3;

/**
 * Asks one of `origins`, and returns its answer whatever the status. A redirect is followed only within the origin, and
 * only if it keeps the method.
 */
export async function requestPlatform(
  origins: string[],
  address: string,
  { method = "GET", headers, body, timeoutMs = 10_000, maxBytes = 5_000_000, signal }: PlatformRequest = {},
): Promise<PlatformAnswer> {
  if (!isAtOrigins(address, origins)) throw new PlatformFault(describeUnregistered(address));
  let url = new URL(address);
  const { origin } = url;
  const timeout = AbortSignal.timeout(timeoutMs);
  try {
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await fetch(url, {
        method,
        // Canvas refuses a request that does not say what sends it.
        headers: { "User-Agent": "Interleave", Accept: "application/json", ...headers },
        body,
        redirect: "manual",
        cache: "no-store",
        signal: signal ? AbortSignal.any([timeout, signal]) : timeout,
      });
      const { status, ok } = response;
      const location = response.headers.get("Location");
      if (!location || !(method === "GET" ? [301, 302, 303, 307, 308] : [307, 308]).includes(status)) {
        return { status, ok, headers: response.headers, text: await readText(response, origin, maxBytes) };
      }
      await response.body?.cancel();
      url = new URL(location, url);
      if (url.origin !== origin) throw new PlatformFault(`${origin} redirected to another site, ${url.origin}.`);
    }
    throw new PlatformFault(`${origin} redirected more than ${MAX_REDIRECTS} times.`);
  } catch (error) {
    if (error instanceof PlatformFault) throw error;
    if (timeout.aborted) throw new PlatformFault(`${origin} did not answer within ${timeoutMs / 1000} s.`);
    const code = ((error as Error).cause as NodeJS.ErrnoException | undefined)?.code;
    throw new PlatformFault(`${origin} could not be reached${code ? ` (${code})` : ""}.`, { cause: error });
  }
}

async function readText({ body }: Response, origin: string, maxBytes: number): Promise<string> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const reader = body?.getReader();
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    length += value.length;
    if (length > maxBytes) {
      await reader.cancel();
      throw new PlatformFault(`The answer from ${origin} is larger than the limit of ${maxBytes / 1000} kB.`);
    }
    chunks.push(value);
  }
  return Buffer.concat(chunks).toString();
}

/** The JSON of an answer that has succeeded. `what` names it, such as "its keys". */
export function jsonOf({ ok, status, text }: PlatformAnswer, what: string): unknown {
  if (!ok) throw new PlatformFault(`The LMS answered ${status} when asked for ${what}.`);
  try {
    return JSON.parse(text);
  } catch {
    throw new PlatformFault(`The LMS did not answer with JSON when asked for ${what}.`);
  }
}

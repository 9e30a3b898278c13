// Requests to a site's API. A token goes only to the address that the user gave, and only where nobody can listen in.
import { isIPv4 } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { UsageError } from "../../grader/formats.ts";
import { printable } from "../terminal/text.ts";

const TIMEOUT_SECONDS = 30;
/** Seconds before each further try. */
const PAUSES = [0.5, 1, 2, 4, 8, 15];
const MAX_PAUSE = 30;

/** The site understood the request, and said no. */
export class Refused extends UsageError {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** No answer came that says what became of the request. */
export class Unanswered extends Error {
  constructor(
    message: string,
    readonly retryAfter = 0,
  ) {
    super(message);
  }
}

function isLoopback({ hostname }: URL): boolean {
  return hostname === "localhost" || hostname === "[::1]" || (isIPv4(hostname) && hostname.startsWith("127."));
}

/** An address with no scheme gets https, or http on this machine. */
export function parseAddress(text: string): URL {
  const hasScheme = text.includes("://");
  const whole = hasScheme ? text.trim() : `https://${text.trim()}`;
  const url = URL.canParse(whole) ? new URL(whole) : null;
  if (!url || !["http:", "https:"].includes(url.protocol))
    throw new UsageError(`"${text}" is not a web address. Copy that of the assignment's page from your browser.`);
  if (!hasScheme && isLoopback(url)) return new URL(`http://${text.trim()}`);
  if (url.protocol === "http:" && !isLoopback(url))
    throw new UsageError(`Over plain http, others could read your token. Use https://${url.host}${url.pathname}.`);
  return url;
}

export class Site {
  constructor(
    readonly origin: string,
    private readonly token: string,
  ) {}

  /** Throws `Refused` or `Unanswered`. With `post`, the key makes it safe to send again. */
  async ask<Answer>(path: string, post?: { body: object; key: string }): Promise<Answer> {
    const { response, text } = await this.exchange(path, post);
    const { status, headers } = response;
    if (status >= 300 && status < 400) {
      const target = printable(headers.get("Location") ?? "another address");
      throw new Refused(
        status,
        `${this.origin} redirects to ${target}. A token is never sent on, so give the site's own address.`,
      );
    }
    const answer = parseObject(text);
    const message = typeof answer?.message === "string" ? printable(answer.message) : null;
    if (status === 429 || status >= 500)
      throw new Unanswered(
        message ?? `${this.origin} answered with status ${status}.`,
        Number(headers.get("Retry-After")) || 0,
      );
    if (response.ok && answer) return answer as Answer;
    if (message) throw new Refused(status, message);
    throw new Refused(
      0,
      `${this.origin} does not answer as an Interleave site does (status ${status}). Check the address.`,
    );
  }

  /** Like `ask`, but tries for half a minute. */
  async insist<Answer>(path: string, post?: { body: object; key: string }): Promise<Answer> {
    for (let tries = 0; ; tries++) {
      try {
        return await this.ask<Answer>(path, post);
      } catch (error) {
        if (!(error instanceof Unanswered) || tries === PAUSES.length || error.retryAfter > MAX_PAUSE) throw error;
        if (tries === 0) console.error(`${error.message} Trying again…`);
        await sleep(1000 * Math.max(PAUSES[tries], error.retryAfter));
      }
    }
  }

  private async exchange(
    path: string,
    post?: { body: object; key: string },
  ): Promise<{ response: Response; text: string }> {
    try {
      const response = await fetch(`${this.origin}/api/v1${path}`, {
        method: post ? "POST" : "GET",
        body: post && JSON.stringify(post.body),
        headers: {
          Authorization: `Bearer ${this.token}`,
          ...(post && { "Content-Type": "application/json", "Idempotency-Key": post.key }),
        },
        redirect: "manual",
        signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
      });
      return { response, text: await response.text() };
    } catch (error) {
      const { name, message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
      const reason =
        name === "TimeoutError" ? `none in ${TIMEOUT_SECONDS} s` : cause?.message || cause?.code || message;
      throw new Unanswered(`No answer came from ${this.origin} (${printable(reason.trim())}).`);
    }
  }
}

function parseObject(text: string): Record<string, unknown> | null {
  try {
    const value = JSON.parse(text);
    return typeof value === "object" ? value : null;
  } catch {
    return null;
  }
}

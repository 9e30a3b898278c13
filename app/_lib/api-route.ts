import type { Actor } from "../../server/access/actor.ts";
import { findUserByToken } from "../../server/accounts/tokens.ts";
import { rateOf, spend } from "../../server/limits/rates.ts";
import { TooMany } from "../../server/limits/too-many.ts";
import { log } from "../../server/log.ts";
import { Refusal, type RefusalKind } from "../../server/refusal.ts";
import { blameDisk } from "../../server/storage/database-disk.ts";
import { isOutage } from "../../server/storage/outage.ts";
import { UnreadableJson } from "../../server/storage/stored-json.ts";
import { PAGE_HEADER, USER_HEADER } from "./call-api.ts";
import { signedInUser } from "./session.ts";

const STATUS: Record<RefusalKind, number> = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  "too-large": 413,
  "too-many": 429,
};

const DATABASE_AWAY = {
  found: "the database away",
  message: "The database is not answering. Try again in a moment.",
  wait: "2",
};
const FULL_DISK = {
  found: "the database's disk full",
  message:
    "The server's disk is full, so it cannot take this now. Keep a copy of your work, tell your course's staff, and try again in a few minutes.",
  wait: "10",
};

class OtherUser extends Refusal {
  constructor() {
    super("unauthenticated", "The page was drawn for another account than the one that is signed in.");
  }
}

interface Call<Params> {
  params: Params;
  query: URLSearchParams;
  request: Request;
}

type Route<Params> = (request: Request, context: { params: Promise<Params> }) => Promise<Response>;

/** A handler returns a `Response`, a value to send as JSON, or nothing for 204. Failures become `{ error, message }`. */
export function publicRoute<Params = { id: string }>(handler: (call: Call<Params>) => Promise<unknown>): Route<Params> {
  return async (request, { params }) => {
    let response: Response;
    try {
      response = toResponse(await handler({ params: await params, query: new URL(request.url).searchParams, request }));
    } catch (error) {
      response = errorResponse(error);
    }
    if (!response.headers.has("Cache-Control")) response.headers.set("Cache-Control", "no-store");
    return response;
  };
}

/** A route for the holder of a token, or for our own pages. */
export function apiRoute<Params = { id: string }>(
  handler: (call: Call<Params> & { actor: Actor }) => Promise<unknown>,
): Route<Params> {
  return publicRoute(async (call) => handler({ ...call, actor: await authenticate(call.request) }));
}

function toResponse(value: unknown): Response {
  if (value instanceof Response) return value;
  return value === undefined ? new Response(null, { status: 204 }) : Response.json(value);
}

/** Also counts the request towards its sender's rate. */
export async function authenticate(request: Request): Promise<Actor> {
  const actor = await identify(request);
  await spend(rateOf(request.method, new URL(request.url).pathname), actor.id);
  return actor;
}

async function identify(request: Request): Promise<Actor> {
  const header = request.headers.get("Authorization");
  const token = /^Bearer +(\S+)$/i.exec(header ?? "")?.[1];
  if (token) return (await findUserByToken(token)) ?? unauthenticated("The token is not valid.");
  const user = isOwnRead(request) || isFromOurPages(request) ? await signedInUser() : null;
  if (user && user.id !== (request.headers.get(USER_HEADER) ?? user.id)) throw new OtherUser();
  return user ?? unauthenticated("Send an API token in the header `Authorization: Bearer TOKEN`.");
}

/** Another site can make a browser send its cookie, but not a header of our own: we answer no CORS preflight. */
function isFromOurPages({ headers }: Request): boolean {
  return headers.has(PAGE_HEADER) && (headers.get("Sec-Fetch-Site") ?? "same-origin") === "same-origin";
}

/** Another site may link to a download. It may not load one, which would tell it who is signed in and use up their rate. */
function isOwnRead({ method, headers }: Request): boolean {
  const isForeign = ["same-site", "cross-site"].includes(headers.get("Sec-Fetch-Site") ?? "");
  return method === "GET" && (!isForeign || headers.get("Sec-Fetch-Dest") === "document");
}

function unauthenticated(message: string): never {
  throw new Refusal("unauthenticated", message);
}

export function errorResponse(error: unknown): Response {
  if (error instanceof Refusal) {
    const headers = new Headers();
    if (error.kind === "unauthenticated") headers.set("WWW-Authenticate", "Bearer");
    if (error.kind === "too-many")
      headers.set("Retry-After", `${error instanceof TooMany ? error.retryAfterSeconds : 5}`);
    const { kind, message, field } = error;
    const body = { error: error instanceof OtherUser ? "other-user" : kind, message, field };
    return Response.json(body, { status: STATUS[kind], headers });
  }
  if (isOutage(error)) {
    const { found, message, wait } = blameDisk(error) ? FULL_DISK : DATABASE_AWAY;
    log.warn({ reason: (error as Error).message }, `a request found ${found}`);
    return Response.json({ error: "unavailable", message }, { status: 503, headers: { "Retry-After": wait } });
  }
  log.error({ err: error }, "a request failed");
  const message = error instanceof UnreadableJson ? error.message : "The server failed. Its log has the cause.";
  return Response.json({ error: "internal", message }, { status: 500 });
}

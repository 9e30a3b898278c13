import type { z } from "zod";
import { findUserByToken } from "../../server/accounts/tokens.ts";
import type { Actor } from "../../server/accounts/users.ts";
import { log } from "../../server/log.ts";
import { Refusal, type RefusalKind } from "../../server/refusal.ts";
import { signedInUser } from "./session.ts";

const STATUS: Record<RefusalKind, number> = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  "not-found": 404,
  "too-large": 413,
};

/** Room for the longest source with every character escaped. */
const MAX_BODY_BYTES = 1_000_000;

type Handler = (call: { actor: Actor; id: string; request: Request }) => Promise<Response>;
type Route = (request: Request, context: { params: Promise<{ id: string }> }) => Promise<Response>;

/** Gives a route its user and its `[id]`, and gives every failure the shape `{ error, message }`. */
export function apiRoute(handler: Handler): Route {
  return async (request, { params }) => {
    let response: Response;
    try {
      response = await handler({ actor: await authenticate(request), id: (await params).id, request });
    } catch (error) {
      response = errorResponse(error);
    }
    response.headers.set("Cache-Control", "no-store");
    return response;
  };
}

async function authenticate(request: Request): Promise<Actor> {
  const header = request.headers.get("Authorization");
  const token = /^Bearer +(\S+)$/i.exec(header ?? "")?.[1];
  if (token) return (await findUserByToken(token)) ?? unauthenticated("The token is not valid.");
  // Another site can make a browser send its cookie, so a cookie is good for reading only.
  const user = request.method === "GET" ? await signedInUser() : null;
  return user ?? unauthenticated("Send an API token in the header `Authorization: Bearer TOKEN`.");
}

function unauthenticated(message: string): never {
  throw new Refusal("unauthenticated", message);
}

function errorResponse(error: unknown): Response {
  if (error instanceof Refusal) {
    const headers = error.kind === "unauthenticated" ? { "WWW-Authenticate": "Bearer" } : undefined;
    return Response.json({ error: error.kind, message: error.message }, { status: STATUS[error.kind], headers });
  }
  log.error({ err: error }, "a request failed");
  return Response.json({ error: "internal", message: "The server failed. Its log has the cause." }, { status: 500 });
}

export async function readJson<T>(request: Request, schema: z.ZodType<T>): Promise<T> {
  const bytes = await readBody(request);
  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch (error) {
    throw new Refusal("invalid", `The body must be JSON in UTF-8: ${(error as Error).message}.`);
  }
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new Refusal(
    "invalid",
    `${path.length > 0 ? `The field "${path.join(".")}"` : "The body"} is wrong. ${message}.`,
  );
}

/** Counts as it reads, since a body need not state its length. */
async function readBody({ body }: Request): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const reader = body?.getReader();
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    length += value.length;
    if (length > MAX_BODY_BYTES) throw new Refusal("too-large", "The body is larger than the limit of 1 MB.");
    chunks.push(value);
  }
  return Buffer.concat(chunks);
}

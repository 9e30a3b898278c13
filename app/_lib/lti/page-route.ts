// LTI's steps answer form posts from a platform, often in its frame. So they are routes that make small pages of their
// own, which need no session and none of the site's scripts.
import { randomBytes } from "node:crypto";
import { MAX_FORM_BYTES } from "../../../server/limits/front-door.ts";
import { platformPagePolicy } from "../../../server/limits/security-headers.ts";
import { log } from "../../../server/log.ts";
import { allPlatformOrigins } from "../../../server/lti/platforms.ts";
import { PlatformFault } from "../../../server/lti/request-platform.ts";
import { errorResponse } from "../api-route.ts";
import { readBytes } from "../request-body.ts";
import { html, Html } from "./html.ts";

export interface SmallPage {
  title: string;
  body: Html;
  /** Those that may frame it, and to which it may post. */
  origins?: string[];
  /** Never holds anything from a request. */
  script?: string;
  status?: number;
}

interface Call {
  /** From the query of a GET, or the form of a POST. */
  values: URLSearchParams;
  fields: Record<string, string | undefined>;
  request: Request;
}

/** The colours are those of globals.css. */
const STYLE = `
  :root { color-scheme: light dark; --accent: light-dark(#3a4fc9, #93a5ff); --line: light-dark(#dce0e6, #2f3742) }
  body { margin: 0; padding: 1rem; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere;
    background: light-dark(#f6f7f9, #0e1116); color: light-dark(#1a202a, #e5e9ef) }
  main { max-width: 32rem; margin: 1rem auto; padding: 1.25rem 1.5rem; border: 1px solid var(--line); border-radius: 8px;
    background: light-dark(#fff, #161b22) }
  h1 { margin: 0; font-size: 1.25rem }
  a { color: var(--accent) }
  [role=alert] { color: light-dark(#b4232c, #ff9492) }
  small { display: block; color: light-dark(#586272, #9ba6b5) }
  fieldset { margin: 1rem 0; padding: 0; border: 0; min-width: 0 }
  label { display: flex; gap: .6rem; align-items: baseline; padding: .4rem 0; border-top: 1px solid var(--line) }
  input { accent-color: var(--accent) }
  button { margin: .25rem .5rem .25rem 0; padding: .45rem .9rem; border: 1px solid var(--accent); border-radius: 6px;
    font: inherit; cursor: pointer; background: var(--accent); color: light-dark(#fff, #0e1116) }
  button.plain { border-color: var(--line); background: none; color: inherit }`;

function respond({ title, body, origins = [], script, status }: SmallPage): Response {
  const nonce = randomBytes(16).toString("hex");
  // prettier-ignore
  const { markup } = html`<!doctype html><html lang="en"><meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1"><title>${title} · Interleave</title>
    <link rel="icon" href="/icon.svg"><style nonce="${nonce}">${new Html(STYLE)}</style>
    <main><small>Interleave</small><h1>${title}</h1>${body}</main>
    ${script && html`<script nonce="${nonce}">${new Html(script)}</script>`}</html>`;
  const policy = platformPagePolicy(nonce, origins);
  const headers = { "Content-Type": "text/html; charset=utf-8", "Content-Security-Policy": policy };
  return new Response(markup, { status, headers: { ...headers, "Cache-Control": "no-store" } });
}

export async function failurePage(error: unknown, origins?: string[]): Promise<SmallPage> {
  const isPlatforms = error instanceof PlatformFault;
  const answer = isPlatforms ? Response.json({ message: error.message }, { status: 502 }) : errorResponse(error);
  const { message } = await answer.json();
  if (isPlatforms) log.warn({ reason: message }, "a request to an LMS failed");
  return {
    title: answer.status < 500 ? "This cannot go ahead" : "Try again in a moment",
    body: html`<p role="alert">${message}</p>`,
    origins: origins ?? (await allPlatformOrigins().catch(() => [])),
    status: answer.status,
  };
}

/** A handler returns a page, or an address to go to. A failure becomes a page that names its cause. */
export function pageRoute(
  handler: (call: Call) => Promise<SmallPage | string>,
): (request: Request) => Promise<Response> {
  return async (request) => {
    try {
      const values =
        request.method === "POST"
          ? new URLSearchParams((await readBytes(request, MAX_FORM_BYTES / 1_000_000)).toString())
          : new URL(request.url).searchParams;
      const outcome = await handler({ values, fields: Object.fromEntries(values), request });
      if (typeof outcome !== "string") return respond(outcome);
      return new Response(null, { status: 303, headers: { Location: outcome, "Cache-Control": "no-store" } });
    } catch (error) {
      return respond(await failurePage(error));
    }
  };
}

import { once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { afterFile } from "../scratch.ts";

export interface Call {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: string;
  /** The query, or a posted form. */
  fields: Record<string, string>;
}

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  body: string;
}

/** A request that breaks one of the platform's rules. */
export class Rejection extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function demand(condition: unknown, status: number, message: string): asserts condition {
  if (!condition) throw new Rejection(status, message);
}

export const json = (value: unknown, type = "application/json", headers = {}): Reply => ({
  status: 200,
  headers: { "Content-Type": type, ...headers },
  body: JSON.stringify(value),
});

export const escapeHtml = (value: string) => value.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export const page = (body: string): Reply => ({
  status: 200,
  headers: { "Content-Type": "text/html; charset=utf-8" },
  body: `<!doctype html><html lang="en"><title>LMS</title><link rel="icon" href="data:,">${body}`,
});

export function formOf(action: string, fields: Record<string, string>, attributes = "", inside = ""): string {
  const inputs = Object.entries(fields).map(
    ([name, value]) => `<input type="hidden" name="${name}" value="${escapeHtml(value)}">`,
  );
  return `<form method="post" action="${escapeHtml(action)}" ${attributes}>${inputs.join("")}${inside}</form>`;
}

export const SUBMIT_AT_ONCE = "<script>document.forms[0].submit()</script>";

/** Its address has `localhost`, which to a browser is another site than 127.0.0.1. Answering "reset" cuts the line. */
export async function serve(answer: (call: Call) => Promise<Reply | "reset">): Promise<string> {
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => "");
    const url = new URL(request.url!, origin);
    const isForm = request.headers["content-type"]?.startsWith("application/x-www-form-urlencoded");
    const fields = Object.fromEntries(isForm ? new URLSearchParams(body) : url.searchParams);
    const reply = await answer({ method: request.method!, url, headers: request.headers, body, fields });
    if (reply === "reset") response.destroy();
    else response.writeHead(reply.status, reply.headers).end(reply.body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterFile(() => server.close().closeAllConnections());
  const origin = `http://localhost:${(server.address() as AddressInfo).port}`;
  return origin;
}

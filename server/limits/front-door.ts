// What every request passes before Next sees it. Next's own proxy file would buffer each body, and has no socket.
import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerOptions, ServerResponse } from "node:http";
import type { Settings } from "../settings.ts";
import { ADDRESS_HEADER, clientAddress } from "./client-address.ts";
import { DATA_POLICY, pagePolicy, securityHeaders } from "./security-headers.ts";

/** Outside the API, only signing in and out and LTI have bodies. next.config.js has the same limit for one of unstated length. */
export const MAX_FORM_BYTES = 64_000;

/** Node answers 408 to a request that is slower in coming. The answer may take as long as it needs. */
export const SERVER_TIMEOUTS: ServerOptions = {
  headersTimeout: 20_000,
  requestTimeout: 120_000,
  connectionsCheckingInterval: 5000,
};

const NO_SUCH_PAGE = "/no-such-page";

/** These answer with pages that a registered platform may frame, and so set their own policy. */
const LTI_PAGES = /^\/api\/lti\/(login|launch|arrive|pick|register)$/;
/** A platform sends the browser to these. None acts on the session's cookie without a launch that began in this browser. */
const LTI_ENTRANCES = /^((GET|POST) \/api\/lti\/login|POST \/api\/lti\/launch|GET \/api\/lti\/(arrive|register))$/;

/** Returns false if it has answered the request itself. */
export function admit(
  request: IncomingMessage,
  response: ServerResponse,
  { publicUrl, proxies }: Pick<Settings, "publicUrl" | "proxies">,
): boolean {
  const { headers, socket, url = "/" } = request;
  headers[ADDRESS_HEADER] = clientAddress(
    socket.remoteAddress ?? "",
    String(headers["x-forwarded-for"] ?? ""),
    proxies,
  );

  const policy = url.startsWith("/api/") ? DATA_POLICY : pagePolicy(randomBytes(16).toString("base64"));
  // Next takes the nonce for its scripts from the request's header.
  headers["content-security-policy"] = policy;
  response.setHeader("Content-Security-Policy", policy);
  for (const [name, value] of Object.entries(securityHeaders(publicUrl))) response.setHeader(name, value);

  const [path] = url.split("?");
  if (LTI_PAGES.test(path)) {
    // Next would not replace the policy. Where a route sets none, `X-Frame-Options` still forbids framing.
    response.removeHeader("Content-Security-Policy");
    // A platform that opens a window waits to hear from it.
    response.removeHeader("Cross-Origin-Opener-Policy");
  }
  if (!isDecodable(path)) {
    if (url.startsWith("/api/")) return refuse(response, 400, "invalid", "The address has a broken % escape.");
    // Next would fail on it.
    request.url = NO_SUCH_PAGE;
  }

  // The API decides for itself, as it serves tokens too. Dots in a path could lead back out of it.
  if (url.startsWith("/api/v1/") && !/\/(\.|%2e)|\\/i.test(path)) return true;
  if (isForeign(request, publicUrl) && !followsLink(request) && !LTI_ENTRANCES.test(`${request.method} ${path}`)) {
    return refuse(response, 403, "forbidden", "Another site may link to Interleave, but not send it requests.");
  }
  if (Number(headers["content-length"]) > MAX_FORM_BYTES) {
    return refuse(response, 413, "too-large", `The body is larger than the limit of ${MAX_FORM_BYTES / 1000} kB.`);
  }
  return true;
}

function isDecodable(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}

/** Another port or a sibling host is foreign too, though the browser sends it our cookies. */
function isForeign({ headers }: IncomingMessage, publicUrl: string | undefined): boolean {
  const site = headers["sec-fetch-site"];
  if (site) return site !== "same-origin" && site !== "none";
  // Browsers send that header only over HTTPS and to loopback.
  const { origin, host } = headers;
  return origin !== undefined && ![publicUrl, `http://${host}`, `https://${host}`].includes(origin);
}

function followsLink({ method, headers }: IncomingMessage): boolean {
  return method === "GET" && headers["sec-fetch-dest"] === "document";
}

function refuse(response: ServerResponse, status: number, error: string, message: string): false {
  response.writeHead(status, { "Content-Type": "application/json", "Cache-Control": "no-store" });
  response.end(JSON.stringify({ error, message }));
  return false;
}

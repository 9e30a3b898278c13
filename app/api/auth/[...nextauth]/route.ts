import { NextRequest } from "next/server";
import { readSettings } from "../../../../server/settings.ts";
import { handlers } from "../../../_lib/auth.ts";

/** next-auth takes its redirect URI from the request's address, which behind a proxy is not the one that people use. */
function atPublicUrl(request: NextRequest): NextRequest {
  const { publicUrl } = readSettings();
  if (!publicUrl) return request;
  const url = publicUrl + request.nextUrl.pathname + request.nextUrl.search;
  const { method, headers, body } = request;
  // `NextRequest` would turn 127.0.0.1 into localhost, which has other cookies.
  return Object.defineProperty(new NextRequest(url, { method, headers, body }), "url", { value: url });
}

export const GET = (request: NextRequest): Promise<Response> => handlers.GET(atPublicUrl(request));
export const POST = (request: NextRequest): Promise<Response> => handlers.POST(atPublicUrl(request));

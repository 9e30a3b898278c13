import { NextRequest } from "next/server";
import { MAX_FORM_BYTES } from "../../../../server/limits/front-door.ts";
import { TooMany } from "../../../../server/limits/too-many.ts";
import { readSettings } from "../../../../server/settings.ts";
import { errorResponse } from "../../../_lib/api-route.ts";
import { handlers } from "../../../_lib/auth.ts";
import { readBytes } from "../../../_lib/request-body.ts";

/** next-auth takes its redirect URI from the request's address, which behind a proxy is not the one that people use. */
function atPublicUrl(request: NextRequest, body?: BodyInit): NextRequest {
  const { publicUrl } = readSettings();
  const url = publicUrl ? publicUrl + request.nextUrl.pathname + request.nextUrl.search : request.url;
  const { method, headers } = request;
  // `NextRequest` would turn 127.0.0.1 into localhost, which has other cookies.
  return Object.defineProperty(new NextRequest(url, { method, headers, body }), "url", { value: url });
}

/** next-auth answers a sign-in that was held back as any other: with where to go next, in a header or as JSON. */
async function refuseIfHeldBack(response: Response): Promise<void> {
  const next = response.headers.get("Location") ?? (await response.clone().text());
  const seconds = /\?error=CredentialsSignin&code=wait-(\d+)/.exec(next)?.[1];
  if (seconds) throw new TooMany("Too many sign-ins have been tried.", Number(seconds));
}

export const GET = (request: NextRequest): Promise<Response> => handlers.GET(atPublicUrl(request));

export async function POST(request: NextRequest): Promise<Response> {
  try {
    // next-auth would read a body of any length.
    const response = await handlers.POST(atPublicUrl(request, await readBytes(request, MAX_FORM_BYTES / 1_000_000)));
    await refuseIfHeldBack(response);
    return response;
  } catch (error) {
    return errorResponse(error);
  }
}

// Pages change things through the same routes as scripts do, so the two cannot differ in what they allow.

/** Marks a request as made by our own pages. */
export const PAGE_HEADER = "X-Interleave-Page";

/** Its message is written for the user. */
export class ApiError extends Error {
  constructor(
    message: string,
    /** 0 when the server did not answer. */
    readonly status: number,
  ) {
    super(message);
  }
}

/** Calls `/api/v1` + `path` as the signed-in user. A file or a form goes as it is, and any other body as JSON. */
export async function requestApi(
  method: string,
  path: string,
  body?: unknown,
  headers?: Record<string, string>,
): Promise<Response> {
  const response = await fetch(`/api/v1${path}`, {
    method,
    headers: { ...headers, [PAGE_HEADER]: "1" },
    body: body === undefined || body instanceof Blob || body instanceof FormData ? body : JSON.stringify(body),
  }).catch(() => {
    throw new ApiError("The server did not answer. What you entered is still here; try again.", 0);
  });
  if (response.ok) return response;
  // A redirect to the sign-in page would lose what was entered.
  if (response.status === 401) throw new ApiError("You are signed out. Sign in again in another tab, then retry.", 401);
  const refusal = await response.json().catch(() => null);
  throw new ApiError(refusal?.message ?? `The server answered with status ${response.status}.`, response.status);
}

export async function callApi<Answer = void>(
  method: string,
  path: string,
  body?: unknown,
  headers?: Record<string, string>,
): Promise<Answer> {
  const response = await requestApi(method, path, body, headers);
  return response.status === 204 ? (undefined as Answer) : response.json();
}

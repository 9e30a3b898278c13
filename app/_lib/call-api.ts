// Pages change things through the same routes as scripts do, so the two cannot differ in what they allow.

/** Marks a request as made by our own pages. */
export const PAGE_HEADER = "X-Interleave-Page";
/** The id of the user for whom the page was drawn. A tab may outlive its sign-in, and find another's cookie. */
export const USER_HEADER = "X-Interleave-User";

const TIMEOUT = 30_000;
/** Longer than the server itself waits for an upload. */
const FILE_TIMEOUT = 150_000;

const NO_ANSWER = "The server did not answer. What you entered is still here; try again.";
const MAY_BE_DONE = "It may have done what you asked, so check before you retry.";
const SIGNED_OUT = "You are signed out. Sign in again in another tab, then retry.";
const OTHER_USER =
  "Someone else has signed in since this page was opened. Sign in as yourself in another tab, then retry.";

/** Its message is written for the user. */
export class ApiError extends Error {
  constructor(
    message: string,
    /** 0 when no whole answer came. */
    readonly status: number,
    /** The field of the body that was refused. */
    readonly field?: string,
  ) {
    super(message);
  }

  /** The same request may work in a moment. */
  get isPassing(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }

  get isOtherUser(): boolean {
    return this.message === OTHER_USER;
  }
}

export interface CallOptions {
  headers?: Record<string, string>;
  /** For the whole answer, in milliseconds. */
  timeout?: number;
  /** Withdraws the request, which then fails like one that got no answer. */
  signal?: AbortSignal;
}

/**
 * Calls `/api/v1` + `path` as the page's user, and gives the answer as it begins to come. A file or a form goes as it
 * is, and any other body as JSON.
 */
export async function openApi(
  method: string,
  path: string,
  signal: AbortSignal,
  body?: unknown,
  headers?: Record<string, string>,
): Promise<Response> {
  // The root layout sets this.
  const { user } = document.body.dataset;
  const response = await fetch(`/api/v1${path}`, {
    method,
    signal,
    headers: { ...headers, [PAGE_HEADER]: "1", ...(user && { [USER_HEADER]: user }) },
    body: body === undefined || isFile(body) ? body : JSON.stringify(body),
  }).catch(() => {
    throw new ApiError(NO_ANSWER, 0);
  });
  if (response.ok) return response;
  const { status } = response;
  const refusal: { error?: string; message?: string; field?: string } | null = await response.json().catch(() => null);
  // A redirect to the sign-in page would lose what was entered.
  if (status === 401) throw new ApiError(refusal?.error === "other-user" ? OTHER_USER : SIGNED_OUT, status);
  throw new ApiError(refusal?.message ?? `The server answered with status ${status}.`, status, refusal?.field);
}

/** For an answer that is a file. All of it has come, so reading it cannot fail. */
export function requestApi(method: string, path: string, body?: unknown, options?: CallOptions): Promise<Response> {
  const copy = async (response: Response): Promise<Response> =>
    response.status === 204 ? response : new Response(await response.blob(), { headers: response.headers });
  return exchange(method, path, body, { timeout: FILE_TIMEOUT, ...options }, copy);
}

/** For an answer that is JSON, or nothing. Whatever goes wrong is an `ApiError`. */
export function callApi<Answer = void>(
  method: string,
  path: string,
  body?: unknown,
  options: CallOptions = {},
): Promise<Answer> {
  return exchange(method, path, body, options, async (response) =>
    response.status === 204 ? (undefined as Answer) : response.json(),
  );
}

async function exchange<Answer>(
  method: string,
  path: string,
  body: unknown,
  { headers, signal, timeout = isFile(body) ? FILE_TIMEOUT : TIMEOUT }: CallOptions,
  read: (response: Response) => Promise<Answer>,
): Promise<Answer> {
  const ended = new AbortController();
  const timer = setTimeout(() => ended.abort(), timeout);
  // Next supports browsers that have no `AbortSignal.any`.
  signal?.addEventListener("abort", () => ended.abort());
  if (signal?.aborted) ended.abort();
  const advice = method === "GET" ? "Try again." : MAY_BE_DONE;
  try {
    return await read(await openApi(method, path, ended.signal, body, headers)).catch(() => {
      throw new ApiError(`The server's answer was cut off. ${advice}`, 0);
    });
  } catch (error) {
    throw ended.signal.aborted ? new ApiError(`The server did not answer in time. ${advice}`, 0) : error;
  } finally {
    clearTimeout(timer);
  }
}

function isFile(body: unknown): body is Blob | FormData {
  return body instanceof Blob || body instanceof FormData;
}

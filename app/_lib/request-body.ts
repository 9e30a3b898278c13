import { Refusal } from "../../server/refusal.ts";

/** Room for the longest source with every character escaped. */
const MAX_JSON_MEGABYTES = 1;

/** The function in `server/` that takes the value checks its shape, once it has checked who is asking. */
export async function readJson(request: Request): Promise<unknown> {
  const bytes = await readBytes(request, MAX_JSON_MEGABYTES);
  if (bytes.length === 0) return {};
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch (error) {
    throw new Refusal("invalid", `The body must be JSON in UTF-8: ${(error as Error).message}.`);
  }
}

export async function readForm(request: Request, maxMegabytes: number): Promise<FormData> {
  const headers = { "Content-Type": request.headers.get("Content-Type") ?? "" };
  return new Response(await readBytes(request, maxMegabytes), { headers }).formData().catch(() => {
    throw new Refusal("invalid", "The body must be multipart/form-data.");
  });
}

/** Counts as it reads, since a body need not state its length. */
export async function readBytes({ body, headers }: Request, maxMegabytes: number): Promise<Buffer<ArrayBuffer>> {
  function check(length: number): void {
    if (length <= maxMegabytes * 1_000_000) return;
    const limit = maxMegabytes < 1 ? `${maxMegabytes * 1000} kB` : `${maxMegabytes} MB`;
    throw new Refusal("too-large", `The body is larger than the limit of ${limit}.`);
  }
  check(Number(headers.get("Content-Length")));
  const chunks: Uint8Array[] = [];
  let length = 0;
  const reader = body?.getReader();
  while (reader) {
    const { done, value } = await reader.read().catch(() => {
      throw new Refusal("invalid", "The connection ended before the whole body had come.");
    });
    if (done) break;
    length += value.length;
    check(length);
    chunks.push(value);
  }
  return Buffer.concat(chunks);
}

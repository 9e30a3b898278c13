/**
 * Sends values as server-sent events, and null as a comment that keeps the connection open. The first is awaited
 * here, so that a refusal is an ordinary answer. After a later failure the stream ends, and the browser reconnects.
 */
export async function eventStream(values: AsyncGenerator<unknown>): Promise<Response> {
  const first = await values.next();
  const encode = (value: unknown): Uint8Array =>
    new TextEncoder().encode(value === null ? ":\n\n" : `retry: 1000\ndata: ${JSON.stringify(value)}\n\n`);
  const body = new ReadableStream({
    start: (stream) => (first.done ? stream.close() : stream.enqueue(encode(first.value))),
    async pull(stream) {
      const next = await values.next().catch(() => null);
      if (next && !next.done) stream.enqueue(encode(next.value));
      else stream.close();
    },
    cancel: async () => void (await values.return(undefined)),
  });
  return new Response(body, {
    // The last two keep Next's compression and a proxy from holding events back.
    headers: {
      "Content-Type": "text/event-stream",
      "Cache-Control": "no-store, no-transform",
      "X-Accel-Buffering": "no",
    },
  });
}

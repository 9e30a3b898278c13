import { ApiError, openApi } from "./call-api.ts";

/** The server sends something every ten seconds, so a connection that is silent for this long is dead. */
const SILENCE = 30_000;

/**
 * Reads what `eventStream` sends, until it ends. A failure is an `ApiError`. An `EventSource` could neither name the
 * page's user nor tell why it was refused.
 */
export async function readEvents<Value>(
  path: string,
  signal: AbortSignal,
  onValue: (value: Value) => void,
): Promise<void> {
  const connection = new AbortController();
  const close = (): void => connection.abort();
  signal.addEventListener("abort", close);
  let timer = setTimeout(close, SILENCE);
  try {
    const { body } = await openApi("GET", path, connection.signal);
    const reader = body!.pipeThrough(new TextDecoderStream()).getReader();
    let unfinished = "";
    for (;;) {
      const { done, value } = await reader.read().catch(() => {
        throw new ApiError("The connection was lost.", 0);
      });
      if (done) return;
      clearTimeout(timer);
      timer = setTimeout(close, SILENCE);
      const lines = (unfinished + value).split("\n");
      unfinished = lines.pop()!;
      for (const line of lines) if (line.startsWith("data: ")) onValue(JSON.parse(line.slice("data: ".length)));
    }
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", close);
  }
}

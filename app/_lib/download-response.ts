import { log } from "../../server/log.ts";
import type { Download } from "../../server/spreadsheets/write-table.ts";

function headersFor(name: string, type: string): HeadersInit {
  return { "Content-Type": type, "Content-Disposition": `attachment; filename="${name.replace(/[^\w.-]/g, "_")}"` };
}

export function downloadResponse(file: Download | File): Response {
  const body = file instanceof File ? file : new Uint8Array(file.bytes);
  return new Response(body, { headers: headersFor(file.name, file.type) });
}

/** Takes a chunk only when the client has room for it. A failure breaks the connection, so no part passes for the whole. */
export function streamedDownload(name: string, type: string, chunks: AsyncGenerator<Uint8Array>): Response {
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await chunks.next().catch((error: unknown) => {
        log.error({ err: error }, "a download failed");
        throw error;
      });
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: async () => void (await chunks.return(undefined)),
  });
  return new Response(body, { headers: headersFor(name, type) });
}

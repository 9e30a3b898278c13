import type { Download } from "../../server/tables/write-table.ts";

/** The name needs no escaping, as `fileStem` made it. */
export function downloadResponse({ name, type, bytes }: Download): Response {
  const headers = { "Content-Type": type, "Content-Disposition": `attachment; filename="${name}"` };
  return new Response(new Uint8Array(bytes), { headers });
}

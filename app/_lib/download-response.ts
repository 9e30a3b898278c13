import type { Download } from "../../server/spreadsheets/write-table.ts";

export function downloadResponse(file: Download | File): Response {
  const name = file.name.replace(/[^\w.-]/g, "_");
  return new Response(file instanceof File ? file : new Uint8Array(file.bytes), {
    headers: { "Content-Type": file.type, "Content-Disposition": `attachment; filename="${name}"` },
  });
}

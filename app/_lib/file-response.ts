/** A download. */
export function fileResponse(file: File): Response {
  const name = file.name.replace(/[^\w.-]/g, "_");
  return new Response(file, {
    headers: { "Content-Type": file.type, "Content-Disposition": `attachment; filename="${name}"` },
  });
}

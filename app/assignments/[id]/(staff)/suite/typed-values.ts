// From what a control holds to what is saved. A value that nobody has typed over passes through unchanged.

/** Text that is no number stays text, for the server to refuse. */
export function numberOf(typed: number | string | undefined): number | string | undefined {
  if (typeof typed !== "string") return typed;
  if (typed.trim() === "") return undefined;
  return /^\s*-?\d*\.?\d+\s*$/.test(typed) ? Number(typed) : typed;
}

/** A list as it was stored, or as text with an item on each line. */
export type Lines = string[] | string;

export function listOf(typed: Lines | undefined): string[] | undefined {
  if (typeof typed !== "string") return typed;
  const items = typed.split("\n").flatMap((line) => line.trim() || []);
  return items.length > 0 ? items : undefined;
}

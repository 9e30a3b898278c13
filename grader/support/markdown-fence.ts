import { UsageError } from "./usage-error.ts";

const FENCE = /^(```|~~~)/;

/**
 * Blanks the two lines of a Markdown fence around the whole text, so that the others keep their numbers. `format` names
 * what it should hold.
 */
export function withoutFence(text: string, fileName: string, format: string): string {
  const lines = text.split("\n");
  const isFilled = (line: string): boolean => line.trim() !== "";
  const ends = [lines.findIndex(isFilled), lines.findLastIndex(isFilled)];
  if (ends[0] < ends[1] && ends.every((end) => FENCE.test(lines[end].trim()))) for (const end of ends) lines[end] = "";
  // One that is indented may be part of a value.
  const stray = lines.findIndex((line) => FENCE.test(line));
  if (stray === -1) return lines.join("\n");
  throw new UsageError(
    `${fileName}, line ${stray + 1}: this is a Markdown fence. Keep only the ${format} that is inside it.`,
  );
}

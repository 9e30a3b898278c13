import type { Member } from "./members.ts";

function fold(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase();
}

/** What a search looks through. */
export function searchText({ name, email, studentId, login }: Member): string {
  return [name, email, studentId, login].filter(Boolean).join(" ");
}

/** Every word must be there, in any order, whatever its case and accents. */
export function matcherFor(query: string): (text: string) => boolean {
  const words = fold(query)
    .split(/[\s,]+/)
    .filter(Boolean);
  return (text) => {
    const folded = words.length > 0 ? fold(text) : "";
    return words.every((word) => folded.includes(word));
  };
}

/** The sections that have someone in them, with 2 before 10. */
export function sectionsOf(people: { section: string | null }[]): string[] {
  const sections = new Set(people.flatMap(({ section }) => section || []));
  return [...sections].sort(new Intl.Collator("en", { numeric: true }).compare);
}

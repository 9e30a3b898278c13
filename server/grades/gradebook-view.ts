// Which part of the gradebook is shown, as the page's address and its route both spell it. The browser loads this too.

/** An empty text is the default. */
export interface GradebookView {
  search: string;
  section: string;
  /** `name`, `section`, `total`, `percent` or an assignment's id, after a minus sign if it descends. */
  sort: string;
  page: string;
}

/** Stands for the students without a section. A section's own name is trimmed, so it is never this. */
export const NO_SECTION = " ";

export function viewFrom(parameter: (name: string) => string | null | undefined): GradebookView {
  const [search, section, sort, page] = ["search", "section", "sort", "page"].map((name) => parameter(name) ?? "");
  return { search, section, sort, page };
}

/** With its question mark, or empty. */
export function queryOf(view: GradebookView): string {
  const given = new URLSearchParams(Object.entries(view).filter(([, value]) => value !== "")).toString();
  return given && `?${given}`;
}

export type SearchParams = Promise<Record<string, string | string[] | undefined>>;

/** A parameter's text. One that is missing or repeated has none. */
export function textOf(value: string | string[] | undefined): string | undefined {
  return typeof value === "string" ? value : undefined;
}

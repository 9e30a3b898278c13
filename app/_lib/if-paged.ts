import { Refusal } from "../../server/refusal.ts";

/**
 * A route answers with its whole list, unless the caller asks for a `page`. A wrong one is refused before `load`, which
 * may change something.
 */
export async function ifPaged<Whole, Part>(
  query: URLSearchParams,
  load: () => Promise<Whole>,
  cut: (whole: Whole, page: number) => Part,
): Promise<Whole | Part> {
  const page = query.get("page");
  if (page === null) return load();
  if (!/^[1-9]\d{0,8}$/.test(page)) throw new Refusal("invalid", 'The option "page" is wrong. Give a number from 1.');
  return cut(await load(), Number(page));
}

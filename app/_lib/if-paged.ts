import { Refusal } from "../../server/refusal.ts";

/** A route answers with its whole list, unless the caller asks for a `page`. */
export function ifPaged<Whole, Part>(
  query: URLSearchParams,
  whole: Whole,
  cut: (whole: Whole, page: number) => Part,
): Whole | Part {
  const page = query.get("page");
  if (page === null) return whole;
  if (!/^[1-9]\d{0,8}$/.test(page)) throw new Refusal("invalid", 'The option "page" is wrong. Give a number from 1.');
  return cut(whole, Number(page));
}

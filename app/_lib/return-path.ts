const HERE = "http://site.invalid";

/** Where to go after signing in: the path that was asked for if it is on this site, or else the home page. */
export function returnPath(asked: unknown): string {
  if (typeof asked !== "string" || !asked.startsWith("/") || !URL.canParse(asked, HERE)) return "/";
  const url = new URL(asked, HERE);
  // `/.//host` is on this site, but its path alone would not be.
  if (url.origin !== HERE || url.pathname.startsWith("//")) return "/";
  // Next adds this to its own fetches.
  url.searchParams.delete("_rsc");
  return url.pathname + url.search;
}

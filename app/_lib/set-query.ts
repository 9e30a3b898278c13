/** Changes one parameter of the page's address, with no request and no entry for Back. Null removes it. */
export function setQuery(name: string, value: string | null): void {
  const address = new URL(location.href);
  if (value === null) address.searchParams.delete(name);
  else address.searchParams.set(name, value);
  window.history.replaceState(null, "", address.pathname + address.search);
}

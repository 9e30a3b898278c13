"use client";

import { usePathname } from "next/navigation";
import { Fragment, useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import { useRefresh } from "./_lib/use-refresh.ts";

/**
 * Back and Forward bring a page as it once was, from Next's cache or the browser's. This renders it anew, and says so
 * while it cannot.
 */
export function FreshPage({ children }: { children: ReactNode }): ReactNode {
  const pathname = usePathname();
  const [generation, setGeneration] = useState(0);
  const isTouched = useRef(false);
  // State that was copied from the old props would outlive a refresh. Once the user has begun, theirs matters more.
  const { refresh, cancel, failure } = useRefresh(() => isTouched.current || setGeneration((last) => last + 1));
  const returnedTo = useRef<string>(null);

  useLayoutEffect(() => {
    isTouched.current = false;
    if (pathname !== returnedTo.current) cancel();
  }, [pathname, cancel]);

  const onReturn = useEffectEvent(() => {
    returnedTo.current = location.pathname;
    refresh();
  });
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    // A link to a place on the same page has no state.
    window.addEventListener("popstate", ({ state }) => state && onReturn(), options);
    window.addEventListener("pageshow", ({ persisted }) => persisted && onReturn(), options);
    for (const event of ["pointerdown", "keydown", "input", "drop"]) {
      window.addEventListener(event, () => (isTouched.current = true), options);
    }
    return () => listening.abort();
  }, []);

  return (
    <>
      {failure && (
        <p role="alert" className="page-warning">
          This page may be out of date. {failure}
        </p>
      )}
      <Fragment key={generation}>{children}</Fragment>
    </>
  );
}

"use client";

import NextLink, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { createPortal } from "react-dom";

/** Shows that its page is loading. It fetches nothing ahead, as every page is made for the request. */
export function Link({ children, ...link }: ComponentProps<typeof NextLink>): ReactNode {
  return (
    <NextLink prefetch={false} {...link}>
      {children}
      <LoadingBar />
    </NextLink>
  );
}

/** A `loading.tsx` would do this too, but it sends status 200 before the page can say "not found". */
function LoadingBar(): ReactNode {
  const { pending } = useLinkStatus();
  return (
    pending && createPortal(<div role="progressbar" aria-label="Loading" className="loading-bar" />, document.body)
  );
}

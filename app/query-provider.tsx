"use client";

import { focusManager, QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";

// The library watches only whether the tab is visible, which two windows side by side always are.
focusManager.setEventListener((onFocus) => {
  if (typeof window === "undefined") return;
  const listening = new AbortController();
  for (const event of ["focus", "visibilitychange"]) {
    window.addEventListener(event, () => onFocus(), { signal: listening.signal });
  }
  return () => listening.abort();
});

function createClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      // A reading fails at once, also offline, so that the page can say so.
      queries: { networkMode: "always", retry: false, refetchOnWindowFocus: "always", refetchOnReconnect: "always" },
    },
  });
}

/** Holds what pages have fetched. */
export function QueryProvider({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(createClient);
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}

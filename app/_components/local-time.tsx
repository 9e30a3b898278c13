"use client";

import { useSyncExternalStore, type ReactNode } from "react";

const neverChanges = (): (() => void) => () => undefined;

/** In the reader's time zone, which the server does not know: it renders UTC, and the browser takes over. */
export function LocalTime({ iso }: { iso: string }): ReactNode {
  const text = useSyncExternalStore(
    neverChanges,
    () => new Date(iso).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" }),
    () => `${iso.slice(0, 10)} ${iso.slice(11, 16)} UTC`,
  );
  return <time dateTime={iso}>{text}</time>;
}

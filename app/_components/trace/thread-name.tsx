import type { ReactNode } from "react";

export function threadColour(thread: number): string {
  return `var(--thread-${thread % 4})`;
}

export function ThreadName({ thread }: { thread: number }): ReactNode {
  return (
    <span className="font-semibold whitespace-nowrap" style={{ color: threadColour(thread) }}>
      Thread {thread}
    </span>
  );
}

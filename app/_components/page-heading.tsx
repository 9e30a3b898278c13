import type { ReactNode } from "react";
import { Link } from "./link.tsx";

interface Props {
  /** The page above this one. */
  back: { href: string; label: string };
  title: string;
  /** Shown at the far end of the title's line. */
  children?: ReactNode;
}

export function PageHeading({ back, title, children }: Props): ReactNode {
  return (
    <div className="mb-5 flex flex-wrap items-end justify-between gap-x-6 gap-y-2">
      <div className="min-w-0">
        <Link href={back.href} className="text-sm text-muted hover:text-accent hover:underline">
          ← {back.label}
        </Link>
        <h1 className="text-2xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
      </div>
      {children}
    </div>
  );
}

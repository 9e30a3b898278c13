"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "./link.tsx";

export interface Tab {
  href: string;
  label: string;
  /** In place of a label that is too long for a phone. */
  short?: string;
}

export function Tabs({ label, tabs }: { label: string; tabs: Tab[] }): ReactNode {
  const path = usePathname();
  const current = tabs.findLast(({ href }) => path === href || path.startsWith(`${href}/`));
  return (
    <nav aria-label={label} className="mb-5 flex flex-wrap border-b border-line text-sm font-medium sm:gap-x-1">
      {tabs.map((tab) => (
        <Link
          key={tab.href}
          href={tab.href}
          aria-current={tab === current ? "page" : undefined}
          className="-mb-px border-b-2 border-transparent px-1 py-2.5 text-center text-muted max-sm:grow max-sm:text-[0.8125rem] sm:px-3 -outline-offset-2 hover:text-ink aria-[current=page]:border-accent aria-[current=page]:text-ink"
        >
          <span className={tab.short && "max-sm:hidden"}>{tab.label}</span>
          {tab.short && <span className="sm:hidden">{tab.short}</span>}
        </Link>
      ))}
    </nav>
  );
}

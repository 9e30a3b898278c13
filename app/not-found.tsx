import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Link } from "./_components/link.tsx";
import { Notice } from "./_components/notice.tsx";

export const metadata: Metadata = { title: "Page not found" };

export default function NotFound(): ReactNode {
  return (
    <Notice title="Page not found">
      <p className="text-sm text-muted">There is no such page, or it is not open to your account.</p>
      <Link href="/" className="button button-primary">
        Go to your courses
      </Link>
    </Notice>
  );
}

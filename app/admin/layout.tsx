import type { Metadata } from "next";
import type { ReactNode } from "react";
import { requireAdministrator } from "../../server/access/administrators.ts";
import { sendsMail } from "../../server/mail/outbox.ts";
import { PageHeading } from "../_components/page-heading.tsx";
import { Tabs } from "../_components/tabs.tsx";
import { loadPage } from "../_lib/session.ts";

export const metadata: Metadata = {
  title: { default: "Administration", template: "%s · Administration · Interleave" },
};

const TABS = [
  { href: "/admin", label: "Courses" },
  { href: "/admin/accounts", label: "Accounts" },
  { href: "/admin/lms", label: "LMS" },
  { href: "/admin/queue", label: "Queue" },
  { href: "/admin/mail", label: "Mail" },
  { href: "/admin/audit", label: "Audit log" },
];

/** Each page's own data checks access again, as a layout is not always rendered. */
export default async function AdminLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  await loadPage(requireAdministrator);
  return (
    <>
      <PageHeading back={{ href: "/", label: "Your courses" }} title="Administration" />
      <Tabs label="Administration" tabs={TABS.filter(({ href }) => href !== "/admin/mail" || sendsMail())} />
      {children}
    </>
  );
}

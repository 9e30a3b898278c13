import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LinkForm } from "./link-form.tsx";

export const metadata: Metadata = { title: "Set your password", referrer: "same-origin", robots: "noindex" };

export default function WelcomePage(): ReactNode {
  return <LinkForm />;
}

import type { Browser, Page } from "@playwright/test";
import { chromiumPath, launchChromium as launch } from "../../bench/chromium.ts";
import type { Role } from "../../server/access/roles.ts";
import { afterFile } from "./scratch.ts";
import type { Site } from "./site.ts";

export { chromiumPath };

export async function launchChromium(): Promise<Browser> {
  // With no graphics card, an endless animation keeps a core busy.
  const browser = await launch(["--force-prefers-reduced-motion"]);
  afterFile(() => browser.close());
  return browser;
}

/** Next adds this element once the page has hydrated. Before that, a click does nothing. */
export const hydrated = (page: Page) => page.locator("next-route-announcer").waitFor({ state: "attached" });

export async function visit(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await hydrated(page);
}

export async function reload(page: Page): Promise<void> {
  await page.reload();
  await hydrated(page);
}

export async function fillSignIn(page: Page, email: string, password: string): Promise<void> {
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
}

export async function signIn(page: Page, site: Site, role: Role): Promise<void> {
  const { email, password } = site.demo().accounts[role];
  await page.goto(site.url);
  await fillSignIn(page, email, password);
  await page.getByRole("heading", { name: "Your courses" }).waitFor();
}

export async function fillEditor(page: Page, source: string): Promise<void> {
  await page.getByRole("textbox", { name: "Source code" }).click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(source);
}

export async function submitInEditor(page: Page, source: string): Promise<void> {
  await fillEditor(page, source);
  await page.getByRole("button", { name: "Submit", exact: true }).click();
  await page.getByRole("button", { name: "Submit now" }).click();
}

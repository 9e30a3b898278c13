// With SCREENSHOTS=folder it also saves each page there, as it was checked.
import { join } from "node:path";
import { expect as playwrightExpect, type Browser, type Page, type Route } from "@playwright/test";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { issueAccountLink } from "../../server/accounts/administrators.ts";
import { database } from "../../server/storage/database.ts";
import { axeViolations } from "../support/axe.ts";
import { chromiumPath, hydrated, launchChromium } from "../support/browser.ts";
import { useDatabase } from "../support/database.ts";
import { pauseWorker, startSite, type Site } from "../support/site.ts";
import { createCast, type Caller } from "./access/cast.ts";
import { pathFor, requestFor } from "./access/knock.ts";
import { createScene, type Scene } from "./access/scene.ts";
import { TABLE } from "./access/table.ts";

const LOOKS = [
  { name: "desktop", colorScheme: "light", viewport: { width: 1280, height: 800 } },
  { name: "phone", colorScheme: "dark", viewport: { width: 375, height: 740 } },
] as const;

const see = playwrightExpect.configure({ timeout: 30_000 });
const browserTest = test.skipIf(!chromiumPath);

let site: Site;
let scene: Scene;
let browser: Browser;
let page: Page;
let complaints: string[];

beforeAll(async () => {
  if (!chromiumPath) return;
  [site, browser] = await Promise.all([startSite(), launchChromium()]);
  pauseWorker(site);
  useDatabase(site.databaseUrl());
  scene = await createScene(await createCast(site));
  page = await browser.newPage();
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on("pageerror", ({ message }) => complaints.push(message));
  page.on("request", (request) => {
    const { protocol, origin, href } = new URL(request.url());
    if (protocol !== "data:" && origin !== site.url) complaints.push(`Requested from another host: ${href}`);
  });
});

async function show({ colorScheme, viewport }: (typeof LOOKS)[number]): Promise<void> {
  await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
  await page.setViewportSize(viewport);
}

async function open(path: string, caller: Caller, status = 200): Promise<void> {
  // What the last page still asks for must not be refused for want of its cookie.
  await page.goto("about:blank");
  await page.context().clearCookies();
  const cookies = caller === "anonymous" ? [] : scene.cast[caller].cookie.split(/; */);
  await page.context().addCookies(
    cookies.map((cookie) => {
      const [name, ...value] = cookie.split("=");
      return { name, value: value.join("="), url: site.url };
    }),
  );
  complaints = [];
  await show(LOOKS[0]);
  expect((await page.goto(site.url + path))?.status()).toBe(status);
  expect(page.url()).toBe(site.url + path);
  await hydrated(page);
  await page.getByRole("heading", { level: 1 }).waitFor();
}

async function expectUsable(name: string, expectedComplaint?: RegExp): Promise<void> {
  for (const look of LOOKS) {
    await show(look);
    expect.soft(await axeViolations(page), look.name).toEqual([]);
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    expect.soft(width, `width on a ${look.name}`).toBeLessThanOrEqual(look.viewport.width);
    const folder = process.env.SCREENSHOTS;
    const file = `${name.match(/\w+/g)?.join("-") ?? "home"}.${look.name}.png`;
    if (folder) await page.screenshot({ path: join(folder, file), fullPage: true });
  }
  expect(complaints.filter((text) => !expectedComplaint?.test(text))).toEqual([]);
}

browserTest.for(Object.keys(TABLE).filter((door) => door.startsWith("PAGE ")))("%s", async (door) => {
  const { allowed } = TABLE[door];
  const preferred: Caller[] = ["anonymous", "student", "instructor"];
  const caller = preferred.find((person) => allowed.includes(person)) ?? allowed[0];
  await open(pathFor(door, scene, await requestFor(door, scene, caller)), caller);
  await expectUsable(door.slice("PAGE ".length));
});

browserTest("an invitation", async () => {
  const { url } = await issueAccountLink(scene.cast.admin, scene.userId);
  await open(`/welcome#${url.split("#")[1]}`, "anonymous");
  await page.getByRole("heading", { name: "Welcome to Interleave" }).waitFor();
  await expectUsable("invitation");
});

browserTest("the keyboard skips the header, and keeps its place in a dialog and in a form that is saved", async () => {
  const focused = page.locator(":focus");
  await open(`/courses/${scene.courseId}/people`, "instructor");
  for (const key of ["Tab", "Enter", "Tab"]) await page.keyboard.press(key);
  await see(focused).toHaveText("← Your courses");
  await page.getByRole("button", { name: "Add person" }).press("Enter");
  await see(focused).toHaveAccessibleName("Email");
  await expectUsable("dialog");
  await page.keyboard.press("Escape");
  await see(focused).toHaveText("Add person");

  await open(`/assignments/${scene.assignmentId}/deadlines`, "instructor");
  await page.getByLabel("Attempts", { exact: true }).fill("5");
  await page.keyboard.press("Enter");
  await see(page.getByText("Saved.")).toBeVisible();
  await see(focused).toHaveAccessibleName("Attempts");
  await page.getByLabel("Attempts", { exact: true }).fill("6");
  await see(page.getByText("Saved.")).toBeHidden();
});

browserTest("a link shows that its page is loading", async () => {
  await open(`/courses/${scene.courseId}`, "instructor");
  const held = new Promise<Route>((resolve) => void page.route(/people\?_rsc/, resolve, { times: 1 }));
  await page.getByRole("link", { name: "People" }).click();
  const bar = page.getByRole("progressbar", { name: "Loading" });
  await see(bar).toBeVisible();
  await (await held).continue();
  await see(page.getByRole("table", { name: "People" })).toBeVisible();
  await see(bar).toBeHidden();
});

browserTest("the page for an unknown address", async () => {
  await open("/nowhere", "student", 404);
  await expectUsable("not-found", /status of 404/);
});

browserTest("the page for a fault of the server, which recovers", async () => {
  await database().$executeRaw`ALTER TABLE "ApiToken" RENAME TO "Away"`;
  const mend = () => database().$executeRaw`ALTER TABLE IF EXISTS "Away" RENAME TO "ApiToken"`;
  onTestFinished(async () => void (await mend()));
  await open("/account", "student", 500);
  await expectUsable("server-error", /status of 500|Server Components render|React error #441/);
  const reference = /reference: (\w+)/.exec(await page.getByRole("main").innerText())![1];
  expect(site.output()).toContain(reference);
  await mend();
  await page.getByRole("button", { name: "Try again" }).click();
  await page.getByRole("heading", { name: "Your account" }).waitFor();
});

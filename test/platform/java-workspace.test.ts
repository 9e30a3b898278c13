import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect as playwrightExpect, type BrowserContext, type Page } from "@playwright/test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { sourceOf } from "../../grader/program/source-files.ts";
import { INSTALL_A_JDK } from "../../grader/support/jdk.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { database } from "../../server/storage/database.ts";
import { helpEditor } from "../../server/workspace/help-editor.ts";
import { axeViolations } from "../support/axe.ts";
import { chromiumPath, fillEditor, launchChromium, signIn } from "../support/browser.ts";
import { CORRECT_LOCK } from "../support/corpus.ts";
import { useDatabase } from "../support/database.ts";
import { jdk } from "../support/jdk.ts";
import { startSite, type Site } from "../support/site.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

const see = playwrightExpect.configure({ timeout: 60_000 });

const DOOR = { name: "Door.java", text: "interface Door {\n    void lock();\n    void unlock();\n}\n" };
const STARTER = {
  name: "SpinLock.java",
  text: "public class SpinLock implements Door {\n    public void lock() {}\n    public void unlock() {}\n}\n",
};
const LOCK = {
  name: "SpinLock.java",
  text: `public class SpinLock implements Door {
    private final Flag flag = new Flag();
    public void lock() { flag.take(); }
    public void unlock() { flag.held.set(false); }
}
`,
};
const flagWith = (take: string) =>
  `class Flag {\n    final AtomicBoolean held = new AtomicBoolean();\n    void take() {\n${take}\n    }\n}\n`;
const CHECK_THEN_SET = "        while (held.get()) {}\n        held.set(true);";
const FLAG = {
  name: "Flag.java",
  text: `import java.util.concurrent.atomic.*;\n${flagWith("while (held.getAndSet(true)) {}")}`,
};

let site: Site;

beforeAll(async () => {
  site = await startSite();
  useDatabase(site.databaseUrl());
});

function addBilingual() {
  const plain = tinySpinLock();
  return addAssignment(database(), site.demo().courseId, {
    ...plain,
    name: randomUUID(),
    java: { statement: "Write it with `volatile`.", starter: sourceOf([STARTER]) },
    suite: { ...plain.suite, languages: ["typescript", "java"], files: [DOOR] },
  });
}

async function call(method: string, path: string, body?: object) {
  const init = { method, body: body && JSON.stringify(body) };
  const response = await site.request(`/api/v1${path}`, site.demo().accounts.student.token, init);
  return { status: response.status, body: await response.json() };
}

const draftOf = async (id: string, query = "?language=java") =>
  (await call("GET", `/assignments/${id}/draft${query}`)).body;

describe("the API", () => {
  test("takes files, and gives them back with the given ones", async ({ skip }) => {
    skip(!jdk, "No JDK is installed");
    const id = await addBilingual();
    const files = [LOCK, { ...FLAG, text: FLAG.text.replaceAll("\n", "\r\n") }];
    const sent = await call("POST", `/assignments/${id}/submissions`, { files });
    const expected = { language: "java", source: null, files: [FLAG, LOCK], givenFiles: [DOOR] };
    expect(await site.graded(sent.body.id)).toMatchObject({ ...expected, score: 10 });
    const run = await call("POST", `/assignments/${id}/runs`, { source: sourceOf(files) });
    expect((await call("GET", `/runs/${run.body.id}`)).body).toMatchObject(expected);
    expect(await draftOf(id)).toMatchObject({ files: [FLAG, LOCK], revision: 0 });
    expect((await draftOf(id, "")).source).toContain("export default");
  });

  test("gives one TypeScript file as its source, however it was sent", async () => {
    const files = [{ name: "lock.ts", text: CORRECT_LOCK }];
    const sent = await call("POST", `/assignments/${await addBilingual()}/submissions`, { files });
    expect(await site.submission(sent.body.id)).toMatchObject({ language: "typescript", source: CORRECT_LOCK });
  });

  test("refuses what cannot be graded, as files or packed, and records nothing", async () => {
    const id = await addAssignment(database(), site.demo().courseId, { ...tinySpinLock(), name: randomUUID() });
    const file = (name: string, text = "// text") => ({ name, text });
    const refusals = [
      [[LOCK], 400, /does not take Java/],
      [[file("a.ts"), LOCK], 400, /different languages/],
      [[file("a.ts"), file("A.ts")], 400, /letter case/],
      [[file("a.ts"), file("../b.ts")], 400, /not a path within/],
      [[file("a.ts"), file("notes.md")], 400, /not the name of/],
      [[file("a.ts"), file("b.ts", "\0")], 400, /b.ts, line 1 holds a NUL/],
      [[file("a.ts", ""), file("b.ts", " ")], 400, /empty/],
      [[file("a.ts", "x".repeat(50_000)), file("b.ts", "x".repeat(50_001))], 413, /100,001 characters/],
      [Array.from({ length: 51 }, (_, index) => file(`${index}.ts`)), 413, /limit is 50/],
    ] as const;
    for (const route of ["submissions", "runs"]) {
      const post = (body: object) => call("POST", `/assignments/${id}/${route}`, body);
      for (const [files, status, message] of refusals) {
        for (const body of [{ files }, { source: sourceOf(files) }])
          expect(await post(body)).toMatchObject({ status, body: { message: expect.stringMatching(message) } });
      }
      expect((await post({ source: "// one", files: [file("a.ts")] })).body.field).toBe("files");
    }
    expect(await database().job.count({ where: { assignmentId: id } })).toBe(0);
  });

  test("tells the editor what to install where there is no JDK", async () => {
    const student = await database().user.findUniqueOrThrow({ where: { email: site.demo().accounts.student.email } });
    vi.stubEnv("PATH", "").stubEnv("JAVA_HOME", "");
    onTestFinished(() => void vi.unstubAllEnvs());
    await expect(helpEditor(student, await addBilingual(), { ask: "errors", files: [LOCK] })).rejects.toMatchObject({
      kind: "conflict",
      message: expect.stringContaining(INSTALL_A_JDK),
    });
  });
});

describe("the page", () => {
  let context: BrowserContext;
  let page: Page;
  let incidents: string[];

  beforeAll(async () => {
    if (!chromiumPath) return;
    context = await (await launchChromium()).newContext({ viewport: { width: 1280, height: 800 } });
    context.on("weberror", (error) => incidents.push(error.error().message));
    // The browser itself logs each refused request.
    context.on("console", (entry) => {
      if (entry.type() === "error" && !entry.text().startsWith("Failed to load resource")) incidents.push(entry.text());
    });
    page = await context.newPage();
    await signIn(page, site, "student");
  });

  beforeEach(({ skip }) => {
    skip(!chromiumPath, "Chromium is not installed");
    incidents = [];
  });

  afterEach(() => expect(incidents).toEqual([]));

  const editor = (tab = page) => tab.getByRole("textbox", { name: "Source code" });
  const card = (tab = page) => tab.getByRole("region", { name: "Your solution" });
  const tabs = (tab = page) => card(tab).getByRole("tab");
  const tabOf = (name: string) => card().getByRole("tab", { name });
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();

  async function open(query = "?language=java") {
    const id = await addBilingual();
    await page.goto(`${site.url}/assignments/${id}${query}`);
    await editor().waitFor();
    return id;
  }

  async function addFile(name: string) {
    await press("Add file");
    await page.keyboard.type(name);
    await page.keyboard.press("Enter");
  }

  test("a student writes Java in two files, submits them and steps through the trace", async ({ skip }) => {
    skip(!jdk, "No JDK is installed");
    await open("");
    await page.getByLabel("Language").selectOption("Java");
    await see(page.getByRole("tabpanel", { name: "Statement" })).toHaveText("Write it with volatile.");
    await see(tabs()).toHaveText(["SpinLock.java", "Door.java (read-only)"]);
    await fillEditor(page, LOCK.text);

    await addFile("Flag");
    await page.keyboard.insertText("class Flag {\n    AtomicBoo");
    await page.keyboard.type("l");
    // A busy server may turn the first question away, while its JVM starts.
    const offered = page.getByRole("option", { name: /^AtomicBoolean/ });
    await see(async () => {
      await page.keyboard.press("Control+Space");
      await offered.click({ timeout: 20_000 });
    }).toPass({ timeout: 120_000 });
    await see(editor().locator(".cm-line").first()).toHaveText("import java.util.concurrent.atomic.AtomicBoolean;");
    await page.keyboard.insertText(" held;\n    void take() { held.getAnd");
    await page.keyboard.type("S");
    await see(page.getByRole("option", { name: /^getAndSet\(boolean \w+\): boolean/ })).toBeVisible();

    const imported = "import java.util.concurrent.atomic.AtomicBoolean;\n";
    await fillEditor(page, imported + flagWith("held.set(1);"));
    await tabOf("SpinLock.java").click();
    await see(tabOf("Flag.java")).toHaveText("Flag.java, has compiler errors");
    await page.getByRole("button", { name: /^Flag.java, line 5: incompatible types/ }).click();
    await see(editor().locator(".cm-lintRange-error")).toHaveText("1");
    expect(await axeViolations(page)).toEqual([]);

    await fillEditor(page, imported + flagWith(CHECK_THEN_SET));
    await see(card()).toContainText("No compiler errors");
    await tabOf("SpinLock.java").click();
    await press("Submit");
    await see(page.getByRole("dialog")).toContainText("This sends your Java solution: SpinLock.java, Flag.java.");
    await press("Submit now");
    const result = page.getByRole("region", { name: "Result" });
    await see(result.getByRole("status").first()).toHaveText(/Submission 1\s*0 \/ 10/);
    await see(tabOf("Flag.java")).toHaveText("Flag.java, has failing lines");
    await see(editor().locator(".cm-failingLine").first()).toContainText("held.");

    const viewer = page.getByRole("group", { name: "Trace", exact: true });
    const ran = viewer.getByRole("group", { name: "Lines of Flag.java" }).locator("[data-now]");
    await press("Go to the start");
    await press("Step forward");
    await see(viewer).toContainText("Step 1 of 4");
    await see(ran).toContainText("while (held.get())");
    await press("Go to the end");
    await see(ran).toContainText("held.set(true);");

    const submission = new URL(page.url()).searchParams.get("submission");
    const explored = await call("POST", `/submissions/${submission}/explore`, { test: "Exclusion", keep: 1 });
    expect(explored.body.outcome).toMatchObject({ status: "going-on" });

    await page.getByText("The code that was graded").click();
    await see(result.locator("figcaption")).toHaveText([
      "Flag.java",
      "SpinLock.java",
      "Door.java (given by the staff)",
    ]);

    // Restoring goes to the submission's language, and brings back a file that was removed.
    await press("Remove Flag.java");
    await page.getByLabel("Language").selectOption("TypeScript");
    await page.getByRole("tab", { name: "History" }).click();
    await press("Compare submission 1");
    await see(page.getByRole("dialog").getByRole("heading", { level: 3 })).toHaveText([
      "SpinLock.java the same",
      "Flag.java removed",
    ]);
    await press("Close");
    await press("Restore submission 1");
    await see(page.getByLabel("Language")).toHaveValue("java");
    await see(tabOf("Flag.java")).toHaveText("Flag.java, has failing lines");
    expect(await page.locator("main").textContent()).not.toContain("formatVersion");
  });

  test("each tab keeps its undo and cursor, and each language its work", async () => {
    const id = await open();
    await fillEditor(page, "// ac");
    await see(editor()).toHaveText("// ac");
    await page.keyboard.press("ArrowLeft");
    await addFile("spinlock.java");
    await see(card().getByRole("alert")).toHaveText("There is already a file named SpinLock.java.");
    await page.getByLabel("Name of the new file").fill("Node");
    await press("Add");
    await page.keyboard.insertText("// node");
    await tabOf("Door.java").click();
    await editor().press("x");
    await see(editor()).toHaveText(DOOR.text.replaceAll("\n", ""));

    await tabOf("SpinLock.java").click();
    await see(editor()).toBeFocused();
    await page.keyboard.insertText("b");
    await see(editor()).toHaveText("// abc");
    await tabOf("Node.java").click();
    await editor().press("ControlOrMeta+z");
    await see(editor()).toHaveText("");
    await editor().press("ControlOrMeta+Shift+Z");
    await press("Rename Node.java");
    await page.keyboard.type("Cell");
    await page.keyboard.press("Enter");
    await press("Remove Cell.java");
    await press("Add file");
    await press("Bring back Cell.java");
    await see(editor()).toHaveText("// node");

    await page.getByLabel("Language").selectOption("TypeScript");
    await fillEditor(page, "// in TypeScript");
    await page.getByLabel("Language").selectOption("Java");
    const files = [
      { name: "SpinLock.java", text: "// abc" },
      { name: "Cell.java", text: "// node" },
    ];
    await expect.poll(() => draftOf(id)).toMatchObject({ files });
    await expect.poll(() => draftOf(id, "")).toMatchObject({ source: "// in TypeScript" });

    await page.getByRole("link", { name: "Interleave" }).click();
    await page.getByRole("heading", { name: "Your courses" }).waitFor();
    await page.goBack();
    await see(tabs()).toHaveText([/^SpinLock/, /^Cell/, /^Door/]);
    page.once("dialog", (question) => void question.accept());
    await press("Reset");
    await see(tabs()).toHaveText([/^SpinLock/, /^Door/]);
    await press("Undo");
    await see(tabs()).toHaveText([/^SpinLock/, /^Cell/, /^Door/]);
    await see(editor()).toHaveText("// abc");
  });

  test("files outlive a lost connection, and other work on them is offered", async () => {
    const id = await open();
    await page.route("**/draft*", (route) => route.abort());
    await addFile("Mine");
    await page.keyboard.insertText("// offline");
    await see(card()).toContainText("Saved in this browser only");
    await page.reload();
    await tabOf("Mine.java").click();
    await see(editor()).toHaveText("// offline");

    await call("PUT", `/assignments/${id}/draft`, { files: [STARTER, FLAG], revision: 0 });
    await page.unroute("**/draft*");
    await press("See the differences");
    await see(page.getByRole("dialog").getByRole("heading", { level: 3 })).toHaveText([/same/, /added/, /removed/]);
    await press("Close");
    await press("Use the other");
    await see(tabs()).toHaveText([/^SpinLock/, /^Flag/, /^Door/]);
    await press("Undo");
    await expect.poll(() => draftOf(id)).toMatchObject({ files: [STARTER, { name: "Mine.java", text: "// offline" }] });
  });

  test("files and zips are uploaded into their language, and downloaded", async () => {
    await open("");
    const upload = (name: string, bytes: Uint8Array) =>
      page.getByLabel("Upload").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(bytes) });
    const project = [LOCK, FLAG, DOOR, { name: "notes.md", text: "Notes" }];
    await upload(
      "work.zip",
      zipSync(Object.fromEntries(project.map(({ name, text }) => [`src/${name}`, strToU8(text)]))),
    );
    await see(card()).toContainText(
      /Loaded Flag.java and SpinLock.java. Left out: src\/Door.java \(given by the staff\)/,
    );
    await see(tabs()).toHaveText([/^Flag/, /^SpinLock/, /^Door/]);

    await upload("Extra.java", Buffer.from("\uFEFF// Zoë\r\n", "utf16le"));
    await see(page.getByRole("dialog")).toContainText("The editor also has Flag.java and SpinLock.java.");
    await press("Add to my files");
    const [download] = await Promise.all([page.waitForEvent("download"), press("Download")]);
    const saved = Object.entries(unzipSync(readFileSync(await download.path())));
    expect(saved.map(([name, bytes]) => ({ name, text: strFromU8(bytes) }))).toEqual([
      FLAG,
      LOCK,
      { name: "Extra.java", text: "// Zoë\n" },
    ]);
    await upload("Other.java", strToU8("class Other {}"));
    await press("Replace all my files");
    await see(tabs()).toHaveText([/^Other/, /^Door/]);
  });

  test("a file that the one TypeScript file imports is uploaded beside it", async () => {
    await open("");
    await fillEditor(page, 'import "./flag";');
    await page.getByLabel("Upload").setInputFiles({ name: "flag.ts", mimeType: "", buffer: Buffer.from("// flag") });
    await press("Add to my files");
    await see(tabs()).toHaveText([/^solution/, /^flag/]);
    await see(editor()).toHaveText('import "./flag";');
  });

  test("a file that the grader takes for a given one is said to be unused", async () => {
    await open();
    await addFile("src/Door");
    await see(tabOf("src/Door.java")).toHaveText("src/Door.java (not used)");
    await press("Submit");
    await see(page.getByRole("dialog")).toContainText("graded in place of your src/Door.java.");
  });

  test("the editor says once what the server lacks, and submitting is still open", async () => {
    await page.route("**/editor", (route) => route.fulfill({ status: 409, json: { message: INSTALL_A_JDK } }));
    await open();
    await see(card().getByRole("note")).toHaveText(`Your code is not checked as you type. ${INSTALL_A_JDK}`);
    await fillEditor(page, LOCK.text);
    await see(card().getByRole("note")).toHaveCount(1);
    await see(card()).not.toContainText("Checking");
    await press("Submit");
    await press("Submit now");
    await see(page.getByRole("heading", { name: "Submission 1" })).toBeVisible();
    await page.unroute("**/editor");
  });
});

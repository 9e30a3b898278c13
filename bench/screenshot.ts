import { join } from "node:path";
import { packageRoot } from "../grader/formats.ts";
import { addAssignment } from "../server/assignments/add-assignment.ts";
import { database } from "../server/storage/database.ts";
import { launchChromium } from "./chromium.ts";
import { signIn, withOwnSite } from "./own-site.ts";
import { abaSample } from "./trace-samples.ts";

// Retakes the README's picture: a student's ABA, at the compare-and-set that should have failed.
const PICTURE = join(packageRoot, "docs/trace-viewer.png");

await withOwnSite(async ({ url, demo }) => {
  const { assignment, source } = abaSample();
  const { student } = demo.accounts;
  const assignmentId = await addAssignment(database(), demo.courseId, assignment);
  const response = await fetch(`${url}/api/v1/assignments/${assignmentId}/submissions`, {
    method: "POST",
    headers: { Authorization: `Bearer ${student.token}` },
    body: JSON.stringify({ source }),
  });
  if (!response.ok) throw new Error(`The submission was refused: ${await response.text()}`);
  const { id } = (await response.json()) as { id: string };

  const browser = await launchChromium(["--disable-lcd-text"]);
  try {
    const page = await browser.newPage({
      viewport: { width: 1200, height: 1000 },
      extraHTTPHeaders: { Cookie: await signIn(url, student) },
    });
    page.setDefaultTimeout(90_000);
    await page.goto(`${url}/assignments/${assignmentId}?submission=${id}`);
    await page.getByRole("group", { name: "Trace" }).getByRole("button", { name: "Expand" }).click();
    const viewer = page.getByRole("dialog");
    await viewer.getByRole("listitem").filter({ hasText: "ABA: succeeds" }).click();
    await viewer.getByRole("heading").click();
    const { y, height } = (await viewer.locator(".trace-viewer").boundingBox())!;
    await page.screenshot({ path: PICTURE, clip: { x: 0, y: 0, width: 1200, height: y + height + 16 } });
    console.log(`Wrote ${PICTURE}`);
  } finally {
    await browser.close();
  }
});

import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { addCatalogToDemo } from "../../server/demo/add-catalog.ts";
import { courseExists, setUpDemoCourse, type Demo } from "../../server/demo/demo-course.ts";
import { SetupError } from "../../server/settings.ts";
import { readIfThere, writePrivate } from "./data-folder.ts";

/** The demo course's ids and sign-ins. Only the file knows the passwords, so without it they are made anew. */
export async function ensureDemo(dataFolder: string): Promise<Demo> {
  const path = join(dataFolder, "demo.json");
  const kept = readDemo(path);
  const found = kept && (await courseExists(kept.courseId)) ? kept : await setUpDemoCourse();
  const demo = { ...found, assignments: await addCatalogToDemo(found.courseId) };
  if (!isDeepStrictEqual(demo, kept)) writePrivate(path, `${JSON.stringify(demo, null, 2)}\n`);
  return demo;
}

function readDemo(path: string): Demo | null {
  const text = readIfThere(path);
  try {
    return JSON.parse(text ?? "null");
  } catch (cause) {
    throw new SetupError(`${path} is not valid JSON. Delete it to get new sign-ins; the course's data stays.`, {
      cause,
    });
  }
}

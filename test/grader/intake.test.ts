import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { checkFiles, describeLeftOut, gatherFiles, sourceOf } from "../../grader/formats.ts";

const LOCK = "// Zoë’s lock\npackage locks;\npublic class Lock {}\n";
const NODE = "package locks;\nclass Node {}\n";
const CLEAN = [
  { name: "Lock.java", text: LOCK },
  { name: "Node.java", text: NODE },
];

const uploads = (files) =>
  Object.entries(files).map(([name, content]) => ({
    name,
    bytes: typeof content === "string" ? strToU8(content) : (content as Uint8Array),
  }));
const zipBytes = (files, options = {}) =>
  Buffer.from(zipSync(Object.fromEntries(uploads(files).map(({ name, bytes }) => [name, bytes])), options));
const zip = (files) => [{ name: "homework.zip", bytes: zipBytes(files) }];
const namesOf = async (given, options?) => (await gatherFiles(given, options)).files.map(({ name }) => name);

describe("gatherFiles", () => {
  test.each(
    Object.entries({
      "in another order": uploads({ "Node.java": NODE, "Lock.java": LOCK }),
      "with other extensions": uploads({ "Lock.JAVA": LOCK, "Node.java.txt": NODE }),
      "with other line endings": uploads({
        "Lock.java": LOCK.replaceAll("\n", "\r\n"),
        "Node.java": NODE.replaceAll("\n", "\r"),
      }),
      "in UTF-16": uploads({ "Lock.java": iconv.encode(LOCK, "utf-16"), "Node.java": iconv.encode(NODE, "utf-16be") }),
      "in Windows-1252": uploads({ "Lock.java": iconv.encode(LOCK, "cp1252"), "Node.java": `\uFEFF${NODE}` }),
      "in a folder": uploads({ "hw/src/locks/Lock.java": LOCK, "hw/src/locks/Node.java": NODE }),
      "in a zip": zip({ "Lock.java": LOCK, "Node.java": NODE }),
      "in a zip from Windows": zip({ "hw 1\\Lock.java": LOCK, "hw 1\\Node.java": NODE }),
      "in a zip with no extension": [{ name: "blob", bytes: zipBytes({ "./Lock.java": LOCK, "./Node.java": NODE }) }],
      "in a folder named build": zip({ "build/Lock.java": LOCK, "build/Node.java": NODE }),
      "in a zip and beside it": [...zip({ "a/Lock.java": LOCK }), ...uploads({ "Node.java": NODE })],
      "with a copy": zip({ "Lock.java": LOCK, "Node.java": NODE, "old/Node.java": NODE }),
    }),
  )("gives the same source for files %s", async (_, given) => {
    expect(sourceOf((await gatherFiles(given)).files)).toBe(sourceOf(CLEAN));
  });

  test("takes the solution out of a whole project, and says what it left", async () => {
    const { files, paths, leftOut } = await gatherFiles(
      zip({
        "hw/src/main/java/locks/Lock.java": LOCK,
        "hw/src/main/java/locks/Node.java": NODE,
        "hw/src/main/java/locks/LockTest.java": "import static org.junit.Assert.*;",
        "hw/src/main/java/interleave/Threads.java": "package interleave; class Threads {}",
        "hw/src/main/java/module-info.java": "module hw {}",
        "hw/src/test/java/Helper.java": "class Helper {}",
        "hw/target/generated/Lock.java": "class Old {}",
        "hw/.idea/templates/Class.java": "#parse",
        "hw/Lock.class": new Uint8Array([0xca, 0xfe]),
        "hw/README.md": "",
        "__MACOSX/hw/._Lock.java": new Uint8Array([0, 5]),
      }),
    );
    expect(files).toEqual(CLEAN);
    expect(paths.get("Node.java")).toBe("hw/src/main/java/locks/Node.java");
    expect(describeLeftOut(leftOut)).toBe(
      "Left out: .idea/ and __MACOSX/ (made by the system or a tool); Lock.class (compiled); README.md (not .java or .ts); " +
        "src/main/java/interleave/Threads.java (supplied by the grader); src/main/java/locks/LockTest.java and src/test/ (tests); " +
        "src/main/java/module-info.java (project settings); target/ (build output).",
    );
  });

  test("keeps packages that are named like build folders, and classes of one name in two packages", async () => {
    const given = zip({
      "src/out/Node.java": "/* package no; */ package out;",
      "src/locks/Node.java": NODE,
      "src/locks/Lock.java": LOCK,
    });
    expect(await namesOf(given)).toEqual(["Lock.java", "locks/Node.java", "out/Node.java"]);
  });

  test("keeps a class that a student has put in the package interleave", async () => {
    expect(await namesOf(uploads({ "Lock.java": "package interleave; class Lock {}" }))).toEqual(["Lock.java"]);
  });

  test("is quick on files that are mostly blank", async () => {
    const blank = Array.from({ length: 150 }, (_, index) => [`A${index}.java`, `package${" ".repeat(19_000)}`]);
    const started = process.cpuUsage();
    await expect(gatherFiles(uploads(Object.fromEntries(blank)))).rejects.toThrow("There are 150 source files");
    expect(process.cpuUsage(started).user).toBeLessThan(3e6);
  });

  test("keeps the folders of TypeScript's files, and leaves out those of a handout", async () => {
    const names = ["solution.ts", "lib/node.ts", "interleave.d.ts", "starter.ts", "suite.yaml", "problem/a/spec.ts"];
    const given = zip(Object.fromEntries([...names, "lock.test.ts"].map((name) => [`hw/${name}`, "x"])));
    expect(await namesOf(given)).toEqual(["lib/node.ts", "solution.ts"]);
  });

  test("leaves out copies of the staff's files, and a language that the assignment does not take", async () => {
    const given = uploads({ "Lock.java": LOCK, "Node.java": `${NODE}// changed`, "notes.ts": "x" });
    const options = { languages: ["java"], given: [{ name: "locks/Node.java", text: NODE }] };
    expect(await namesOf(given, options)).toEqual(["Lock.java"]);
  });

  const changed = (files, change, options?) => {
    const bytes = zipBytes(files, options);
    change(bytes, bytes.lastIndexOf("PK\x01\x02"));
    return [{ name: "homework.zip", bytes }];
  };
  const many = (count, extension) => Object.fromEntries(Array.from({ length: count }, (_, n) => [n + extension, "x"]));

  test.each([
    [/^There is no \.java or \.ts file to grade\. Left out: Lock\.class \(compiled\)/, uploads({ "Lock.class": "x" })],
    [/^There is no \.java or \.ts file to grade\.$/, zip({})],
    [/^Lock\.java and lock\.ts are in different languages/, uploads({ "Lock.java": LOCK, "lock.ts": "x" })],
    [/^Node\.ts and node\.ts differ only in letter case/, zip({ "node.ts": "a", "Node.ts": "b" })],
    [/^a\/Node\.java and b\/Node\.java are two versions/, zip({ "a/Node.java": NODE, "b/Node.java": `${NODE} ` })],
    [/^"\.\.\/a\.ts" is not a path within/, zip({ "../a.ts": "x", "b.ts": "x" })],
    [/^"\/etc\/a\.ts" is not a path within/, zip({ "/etc/a.ts": "x", "b.ts": "x" })],
    [/^There are 51 source files, and the limit is 50/, zip(many(51, ".ts"))],
    [/^There are 501 source files/, zip(many(501, ".ts"))],
    [/holds too many files/, changed({ "a.ts": "x" }, (bytes) => bytes.writeUInt16LE(30_000, bytes.length - 12))],
    [/over 4 MB\. The largest is A\.java/, zip({ "A.java": new Uint8Array(5e6) })],
    [/is damaged/, changed({ "A.java": new Uint8Array(5e6) }, (bytes, at) => bytes.writeUInt32LE(100, at + 24))],
    [/is damaged/, changed({ "Lock.java": LOCK }, (bytes) => bytes[bytes.indexOf("class")]++, { level: 0 })],
    [/is damaged/, [{ name: "homework.zip", bytes: zipBytes({ "Lock.java": LOCK }).subarray(0, 60) }]],
    [/has a password/, changed({ "Lock.java": LOCK }, (bytes, at) => (bytes[at + 8] |= 1))],
    [/^Lock\.java, line 2 holds a NUL/, uploads({ "Lock.java": "class\n\0" })],
  ])("refuses with %s", async (message, given) => {
    await expect(gatherFiles(given)).rejects.toThrow(message);
  });
});

describe("checkFiles", () => {
  test("tidies names and texts, and sorts", () => {
    const files = [
      { name: "./Node.JAVA", text: `\uFEFF${NODE.replaceAll("\n", "\r\n")}` },
      { name: "Lock.java", text: LOCK },
    ];
    expect(checkFiles(files)).toEqual(CLEAN);
  });

  test.each([
    [/^There is no file/, []],
    [/^Two files are named a\.ts/, ["a.ts", "a.TS"]],
    [/^"notes\.md" is not the name of a \.java or \.ts file/, ["notes.md"]],
    [/^"C:\/a\.ts" is not a path/, ["C:\\a.ts"]],
    [/^Rename "a\\nb\.ts"/, ["a\nb.ts"]],
    [/^A\.java and a\.ts are in different languages/, ["a.ts", "A.java"]],
    [/^The code has 120,000 characters, and the limit is 100,000/, ["a.ts", "b.ts", "c.ts"]],
  ])("refuses with %s", (message, names) => {
    expect(() => checkFiles(names.map((name) => ({ name, text: "x".repeat(40_000) })))).toThrow(message);
  });
});

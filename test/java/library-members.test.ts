// A submission is compiled against the real JDK and linked against the library, so the two must agree.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadLibrary } from "../../grader/java/library.ts";
import { has, Hierarchy } from "../../grader/java/link/hierarchy.ts";
import { jdk, skipWithoutJdk } from "../support/jdk.ts";

skipWithoutJdk();

const isVisible = (member) => (has(member, "public") || has(member, "protected")) && !has(member, "synthetic");

test("each public class has only members that the JDK's has, and the same supertypes", () => {
  const library = loadLibrary({ isProgram: true });
  const hierarchy = new Hierarchy(library);
  const classes = library.values().filter((each) => each.name.startsWith("java/") && has(each, "public"));
  const args = [join(import.meta.dirname, "JdkMembers.java"), ...classes.map(({ name }) => name)];
  const lines = execFileSync(jdk.java, ["-XX:TieredStopAtLevel=1", ...args], { encoding: "utf8", maxBuffer: Infinity });
  const isHidden = (name) => name.startsWith("interleave/") || (library.has(name) && !has(library.get(name), "public"));

  const differences = lines
    .trim()
    .split("\n")
    .flatMap((line, index) => {
      const real = JSON.parse(line);
      const { name, fields, methods } = classes[index];
      const supertypes = hierarchy.supertypesOf(name);
      const members = [...fields, ...methods]
        .filter(isVisible)
        .map((member) => `${has(member, "static") ? "static " : ""}${member.name} ${member.descriptor}`);
      return [
        ...members.filter((member) => !real.members.includes(member)).map((member) => `has ${member}`),
        ...[...supertypes]
          .filter((type) => !isHidden(type) && !real.supertypes.includes(type))
          .map((type) => `is a ${type}`),
        ...real.supertypes
          .filter((type) => library.has(type) && !isHidden(type) && !supertypes.has(type))
          .map((type) => `is no ${type}`),
      ].map((difference) => `${name} ${difference}`);
    });
  expect(classes.length).toBeGreaterThan(100);
  // The JDK's do the same work without these superclasses.
  const harmless = /(ConcurrentHashMap\$KeySetView|ConcurrentLinkedDeque) is a java\/util\/Abstract/;
  expect(differences.filter((difference) => !harmless.test(difference))).toEqual([]);
});

test("the library uses nothing that it lacks, although javac would let it", () => {
  const library = loadLibrary({ isProgram: true });
  const hierarchy = new Hierarchy(library);
  const isMissing = ({ op, member }) =>
    op === "invoke"
      ? !member.owner.startsWith("[") && !hierarchy.resolveMethod(member)
      : (op === "getField" || op === "putField") && !hierarchy.resolveField(member);
  const missing = library
    .values()
    .flatMap(({ methods }) => methods)
    .flatMap(({ owner, name, code }) =>
      (code?.instructions ?? [])
        .filter(isMissing)
        .map(({ member }) => `${owner.name}.${name}: ${member.owner}.${member.name}`),
    );
  expect(missing).toEqual([]);
});

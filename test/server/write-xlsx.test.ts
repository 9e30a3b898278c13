import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { readTable } from "../../server/spreadsheets/read-table.ts";
import { writeXlsx } from "../../server/spreadsheets/write-xlsx.ts";

/** Without the widths, which the library does not work out. */
const partsOf = (workbook: Buffer) =>
  Object.entries(unzipSync(workbook)).map(([name, xml]) => [name, strFromU8(xml).replace(/<cols>.*<\/cols>/, "")]);

test("a workbook is what the library would have written alone", async () => {
  const text = fc.string({ unit: fc.constantFrom(..."a0 \n\t&<>\"'=$é𠮷"), maxLength: 3 });
  const cell = fc.oneof(
    text,
    fc.constant(null),
    fc.integer().map((hundredths) => hundredths / 100),
  );
  const body = fc.array(fc.array(cell, { minLength: 60, maxLength: 60 }), { maxLength: 4 });
  const property = fc.asyncProperty(body, async (cells) => {
    const rows = [Array.from({ length: 60 }, (_, n) => `c${n}`), ["text"], [null], ...cells];
    const styled = rows.map((row, index) =>
      row.map((value) =>
        typeof value === "string"
          ? { value, type: String, format: "@", ...(index === 0 && { fontWeight: "bold" as const }) }
          : value,
      ),
    );
    const expected = await writeExcelFile(styled, { sheet: "Grades", stickyRowsCount: 1 }).toBuffer();
    expect(partsOf(await writeXlsx("Grades", rows))).toEqual(partsOf(expected));
  });
  await fc.assert(property, { seed: 7, numRuns: 20 });
});

test("text is read back as it was written", async () => {
  const texts = ["Jos\uFFFD", "_\uFFFDx0041_", "_x0041_", "a\uFDD0\u001B\uFFFF", "=1+1", "007", "</t></si>$&"];
  const [{ rows }] = readTable(await writeXlsx("Grades", [texts])).sheets;
  expect(rows[0].cells).toEqual(texts);
});

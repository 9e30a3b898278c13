import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import { readSheet } from "read-excel-file/node";
import { describe, expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { planImport } from "../../server/rosters/plan-import.ts";
import { readRoster } from "../../server/rosters/read-roster.ts";
import { guard, unguard } from "../../server/spreadsheets/formula-guard.ts";
import { readCsv } from "../../server/spreadsheets/read-csv.ts";
import { writeXlsx } from "../../server/spreadsheets/write-xlsx.ts";
import { CLASS, sample, sampleText } from "../support/rosters.ts";

const read = (file: string | Uint8Array, encoding?: string) =>
  planImport(readRoster(Buffer.from(file), encoding), [], "example.edu", false);
const names = (file: string | Uint8Array) => read(file).people.map(({ name }) => name);
const everyCell = (rows: string[][], change: (cell: string) => string) => rows.map((cells) => cells.map(change));

const VARIANTS: Record<string, (rows: string[][]) => string | Buffer | Promise<Buffer>> = {
  "UTF-16LE with no mark": (rows) => iconv.encode(stringify(rows), "utf-16le"),
  "UTF-16BE with a mark": (rows) => iconv.encode(stringify(rows, { bom: true }), "utf-16be"),
  semicolons: (rows) => stringify(rows, { delimiter: ";" }),
  "tabs and lone CRs": (rows) => stringify(rows, { delimiter: "\t", record_delimiter: "\r" }),
  "a sep= line": (rows) => `sep=|\r\n${stringify(rows, { delimiter: "|" })}`,
  "a header in capitals": ([header, ...rows]) => stringify([header.map((cell) => cell.toUpperCase()), ...rows]),
  "titles above": (rows) => `Systems, autumn\nEmail,registrar@example.edu\n\n${stringify(rows, { delimiter: ";" })}`,
  "empty rows": (rows) => stringify(rows.flatMap((cells) => [cells, [], cells.map(() => "")])),
  padding: (rows) => stringify(everyCell(rows, (cell) => ` ${cell}\u00a0`)),
  NFD: (rows) => stringify(rows).normalize("NFD"),
  "a workbook's second sheet": (rows) =>
    writeExcelFile([
      { sheet: "Notes", data: [["Read me"]] },
      { sheet: "Class", data: rows },
    ]).toBuffer(),
};

describe.for([
  ["clean.csv", "table"],
  ["canvas.csv", "canvas"],
  ["moodle.csv", "moodle"],
  ["blackboard.xls", "blackboard"],
  ["brightspace.csv", "brightspace"],
])("%s", ([file, format]) => {
  const people = CLASS.map((person) => (/^b/.test(format) ? { ...person, section: null } : person));
  const rows: string[][] = parse(sampleText(file), { delimiter: file.endsWith(".xls") ? "\t" : "," });

  test("gives the class", () => {
    expect(readRoster(sample(file)).header.format).toBe(format);
    expect(read(sample(file))).toMatchObject({ people, problems: [] });
  });

  test.for(Object.keys(VARIANTS))("gives the class with %s", async (variant) => {
    expect(read(await VARIANTS[variant](rows))).toMatchObject({ people, problems: [] });
  });
});

test.for([
  ["windows-1252", "Ana Núñez", "Bo O’Neill"],
  ["macintosh", "Ana Núñez", "José Müller"],
  ["windows-1251", "Анна Иванова", "Борис Петров"],
  ["shift_jis", "山田 太郎", "佐藤 さくら"],
  ["euc-kr", "김민준", "이서연"],
  ["gb18030", "王伟", "张秀英"],
])("%s is recognised, and named as a guess", ([encoding, ...people]) => {
  const file = iconv.encode(`email,name\na@example.edu,${people[0]}\nb@example.edu,${people[1]}\n`, encoding);
  expect(names(file)).toEqual(people);
  expect(read(file).problems).toEqual([{ row: null, message: expect.stringContaining(`read as ${encoding}`) }]);
});

test("a chosen encoding is no guess", () => {
  const file = iconv.encode("email,name\na@example.edu,Jiří Dvořák", "windows-1250");
  expect(read(file, "windows-1250")).toMatchObject({ people: [{ name: "Jiří Dvořák" }], problems: [] });
  expect(() => read(file, "klingon")).toThrow('no encoding "klingon"');
});

test.for([
  "a@example.edu\nB@example.edu\n",
  "a@example.edu; b@example.edu",
  "Ana <a@example.edu>, Bo <b@example.edu>",
  "Given name,Surname,E-mail\nAna,N,a@example.edu\nBo,O,mailto:b@example.edu",
  "NetID\na\nb",
  "email,role,status\na@example.edu,Student,\nb@example.edu,,\nc@example.edu,Teacher,\nd@example.edu,,Withdrawn",
])("%j gives two people", (file) => {
  expect(read(file).people.map(({ email }) => email)).toEqual(["a@example.edu", "b@example.edu"]);
});

test.for([
  ["bo at example.edu,Bo,2", /not an email/],
  ["A@example.edu,Ana again,2", /duplicate: row 2/],
  ["b@example.edu,Bo,1", /duplicate: row 2 has the student id/],
  ['b@example.edu,"Bo,2', /quote/],
  ["b@example.edu,O'Neill, Bo,2", /more cells/],
  ["b@example.edu,Bo,1.23E+11", /rounded/],
  ["b@example.edu,#REF!,2", /formula/],
  [`b@example.edu,${"o".repeat(201)},2`, /longer than 200/],
  [",Bo,", /no email/],
] as const)("the row %j is named and sinks no other", ([row, cause]) => {
  const file = `email,name,id\na@example.edu,Ana,1\n${row}\nc@example.edu,Chen",3\nd@example.edu,"Dee, Jr.",4\n`;
  expect(names(file)).toEqual(["Ana", 'Chen"', "Dee, Jr."]);
  expect(read(file).problems).toEqual([{ row: 3, message: expect.stringMatching(cause) }]);
});

test.for([
  ['a@example.edu, "Ana, Jr." ,1', "Ana, Jr."],
  [`a@example.edu,"Bo" O'Neill,1`, `"Bo" O'Neill`],
  ['a@example.edu,"Ana\n""N""\nRuiz",1', 'Ana "N" Ruiz'],
  ['a@example.edu,"Ana,"1"', undefined],
] as const)("the quotes in %j give the name %j", ([row, name]) => {
  const { people, problems } = read(`email,name,id\n${row}\nb@example.edu,Bo,2\noops,,`);
  expect(people.map((person) => person.name)).toEqual(name ? [name, "Bo"] : ["Bo"]);
  expect(problems.map(({ row }) => row)).toEqual(name ? [4] : [2, 4]);
});

function workbook(sheetData: string): Uint8Array {
  const files = {
    "xl/workbook.xml": '<workbook><sheets><sheet name="Class" r:id="a"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": '<Relationships><Relationship Id="a" Target="/xl/one.xml"/></Relationships>',
    "xl/styles.xml":
      '<s><numFmt numFmtId="164" formatCode="00000"/><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></s>',
    "xl/one.xml": `<worksheet><sheetData>${sheetData}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])), { level: 1 });
}

test("a workbook's cells are read as they show", () => {
  const text = (value: string) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const { people, problems } = read(
    workbook(`<row r="2">${["Email", "ID", "Name"].map(text).join("")}</row>
      <row><c t="str"><f>X1</f><v>a@example.edu</v></c><c s="1"><v>123</v></c>${text("&#x20BB7; &amp; Co")}</row>
      <row>${text("b@example.edu")}<c><v>1.23456789012E+11</v></c></row>
      <row r="9">${text("c@example.edu")}<c r="C9"><f>X2</f><v/></c></row>`),
  );
  expect(people).toMatchObject([{ studentId: "00123", name: "𠮷 & Co" }, { studentId: "123456789012" }]);
  expect(problems).toEqual([{ row: 9, message: expect.stringContaining("no saved value") }]);
});

test("a workbook is measured as it unpacks, whatever size it states", () => {
  const file = Buffer.from(workbook(" ".repeat(31_000_000)));
  const localHeader = file.indexOf("xl/one.xml", file.indexOf("xl/styles.xml")) - 30;
  file.writeUInt32LE(100, localHeader + 22);
  expect(() => read(file)).toThrow("unpacks to more than 30 MB");
});

test.for([
  ["nothing", " \n", /empty/],
  ["a binary .xls", Buffer.from("d0cf11e0a1b11ae1", "hex"), /old Excel workbook.*CSV or xlsx/],
  ["an .ods", zipSync({ mimetype: strToU8("application/vnd.oasis.opendocument.spreadsheet") }, { level: 0 }), /\.ods/],
  ["a PDF", "%PDF-1.7", /PDF.*CSV or xlsx/],
  ["half a workbook", workbook("").subarray(0, 200), /cut short|no whole xlsx/],
  ["a table with no header", "Ana,a@example.edu,1\nBo,b@example.edu,2", /no header/],
  ["too many rows", "a@example.edu\n".repeat(20_001), /20,000 rows/],
] as const)("%s is refused with its cause", ([, file, cause]) => {
  expect(() => read(file)).toThrow(cause);
});

test("the reader agrees with csv-stringify, and the formula guard can be undone", () => {
  const cell = fc.string({ unit: fc.constantFrom(..."a'=- \",;") });
  const rows = fc.array(fc.tuple(cell, fc.constant("x"), cell), { minLength: 1 });
  const property = fc.property(rows, (table) => {
    const text = `sep=,\n${stringify(everyCell(table, guard))}`;
    expect(readCsv(text).rows.map(({ cells }) => cells.map(unguard))).toEqual(table);
  });
  fc.assert(property, { seed: 5 });
});

test("another reader gets back what we write to a workbook", async () => {
  const texts = ["=1+1", "00123", '<a & "b">', "_x0041_", "a\rb\u0001c\nd", "𠮷"];
  const rows = [Array.from({ length: 30 }, (_, column) => `c${column}`), [...texts, null, ...Array(23).fill(99.96)]];
  expect(await readSheet(await writeXlsx("Grades", rows))).toEqual(rows);
});

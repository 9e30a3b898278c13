import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { readSheet } from "read-excel-file/node";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import type { Actor } from "../../server/access/actor.ts";
import { findMembers } from "../../server/courses/members.ts";
import { exportGrades, previewExport } from "../../server/exports/export-grades.ts";
import { exportRoster } from "../../server/exports/export-roster.ts";
import { fillGrades } from "../../server/exports/fill-grades.ts";
import { readGradebook } from "../../server/grades/gradebook.ts";
import { importRoster } from "../../server/rosters/import-roster.ts";
import { scaleScore } from "../../server/scores/scores.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { spinLockWithHiddenTest } from "../support/assignments.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { CLASS, sample, sampleText } from "../support/rosters.ts";

const assignment = { ...spinLockWithHiddenTest(), name: "login", title: "Spin lock" };
const NO_CHANGES = { added: [], changed: [], restored: [], dropped: [], kept: [], problems: [] };
const [ANA, BO, CHEN] = CLASS;
let courseId: string;
let assignmentId: string;
let instructor: Actor;

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
});

beforeEach(async () => {
  ({ courseId, assignmentId } = await createCourse(assignment));
  await database().course.update({
    where: { id: courseId },
    data: { emailDomain: "example.edu", title: '=1+1"\r\nÉ' },
  });
  instructor = await enrol(courseId, "instructor");
  await send(sample("canvas.csv"));
});

const send = (file: string | Buffer, query = "") =>
  importRoster(instructor, courseId, Buffer.from(file), new URLSearchParams(query));
const students = () => findMembers(courseId, { role: "student" });
const audit = () => database().auditEntry.findMany({ where: { courseId } });

describe("a roster", () => {
  test("enrols its people without passwords, and is audited", async () => {
    expect(await students()).toMatchObject(CLASS);
    expect(await database().user.findUnique({ where: { email: ANA.email } })).toMatchObject({ passwordHash: null });
    expect(await audit()).toMatchObject([{ actorId: instructor.id, summary: "Imported a roster: 3 added." }]);
  });

  test.for(["clean.csv", "moodle.csv", "blackboard.xls", "brightspace.csv"])(
    "from %s is the same class",
    async (file) => {
      expect(await send(sample(file))).toMatchObject({ ...NO_CHANGES, unchanged: 3 });
      expect(await audit()).toHaveLength(1);
    },
  );

  test("changes, drops and restores, and renames no account", async () => {
    const file = `email,name,section\n${ANA.email},Ana Ruiz,C\n${BO.email},,A\nnew@example.edu,New,A`;
    const preview = await send(file, "dryRun=true");
    expect(preview).toMatchObject({
      added: [{ name: "New" }],
      changed: [{ before: ANA, after: { ...ANA, name: "Ana Ruiz", section: "C" } }],
      dropped: [CHEN],
    });
    expect(await students()).toMatchObject(CLASS);
    await send(file, `expect=${preview.fingerprint}`);
    expect(await students()).toMatchObject([{ name: "Ana Ruiz", section: "C" }, BO, { ...CHEN, dropped: true }, {}]);
    expect(await database().user.findUnique({ where: { email: ANA.email } })).toMatchObject({ name: ANA.name });
    expect(await send(CHEN.email, "keepMissing=true")).toMatchObject({ restored: [{ after: CHEN }], dropped: [] });
    expect((await students()).filter(({ dropped }) => dropped)).toEqual([]);
  });

  test("is refused when it would no longer do what was previewed", async () => {
    const { fingerprint } = await send(ANA.email, "dryRun=true");
    await enrol(courseId, "student");
    await expect(send(ANA.email, `expect=${fingerprint}`)).rejects.toMatchObject({ kind: "conflict" });
    expect(await audit()).toHaveLength(1);
  });

  test("sent twice at once is applied once", async () => {
    const answers = await Promise.all([1, 2].map(() => send("twice@example.edu", "keepMissing=true")));
    expect(answers.map(({ added }) => added.length).sort()).toEqual([0, 1]);
  });

  test.for(["dryRun=ture", "dryRun", "dryrun=true", "dryRun=true&dryRun=false"])(
    "is not applied with %s",
    async (query) => {
      await expect(send(ANA.email, query)).rejects.toMatchObject({ kind: "invalid" });
    },
  );

  test("leaves staff alone, and is not for a TA to send", async () => {
    const ta = await enrol(courseId, "ta");
    expect((await send(`${ta.email}\n${ANA.email}`)).problems).toMatchObject([{ row: 1 }]);
    const members = await findMembers(courseId, { droppedAt: null });
    expect(members.filter(({ role }) => role !== "student")).toHaveLength(2);
    await expect(importRoster(ta, courseId, sample("clean.csv"), {})).rejects.toMatchObject({ kind: "forbidden" });
  });

  test.for([
    ["boneill@,,", [CHEN]],
    ["oops,,00456", [CHEN]],
    ["oops,Robert O'Neill,", [CHEN]],
    [`${BO.email},"Bo,00456`, [CHEN]],
    ["oops,,", []],
    ["oops,Somebody Else,999", [BO, CHEN]],
  ] as const)("with the bad row %j drops only those whose row it cannot be", async ([row, dropped]) => {
    expect(await send(`email,name,id\n${ANA.email},,00123\n${row}`)).toMatchObject({ dropped });
  });

  test.for([
    "email,name,id\nANA,,00123\nTotal: 1 student",
    "name,email\nAna Núñez,ANA\nTotal,1",
    "name,email\nAna Núñez,ANA\n\nNumber of students: 1,",
    "username\nanunez\n12 students",
    "ANA\nTotal: 2 students",
  ])("passes over the count at the foot of %j, and still drops", async (file) => {
    expect(await send(file.replace("ANA", ANA.email))).toMatchObject({ ...NO_CHANGES, dropped: [BO, CHEN] });
  });

  test.for([
    ["Status", "Enrolled", "Suspended"],
    ["Status", "Active", "inactive"],
    ["Enrollment Status", "", "Withdrawn (W)"],
    ["Status", "Enrolled 2026-08-20", "Dropped 2026-09-01"],
    ["Status", "Available", "Not available"],
    ["Statut", "Actif", "Suspendu"],
    ["Availability", "Yes", "No"],
    ["Availability", "Available", "Unavailable"],
    ["Suspended", "", "Yes"],
    ["Suspendido", "", "Sí"],
    ["gesperrt", "", "Ja"],
    ["Rolle", "Teilnehmer/in", "Trainer/in"],
  ])("with the column %s enrols %j and not %j", async ([heading, enrolled, not]) => {
    const rows = [`${ANA.email},${enrolled}`, `${BO.email},${not}`, `gone@example.edu,${not}`];
    expect(await send([`Email,${heading}`, ...rows].join("\n"))).toMatchObject({
      added: [],
      dropped: [BO, CHEN],
      problems: [3, 4].map((row) => ({ row, message: expect.stringContaining(`"${not}"`) })),
    });
  });

  test.for(["Withdrawal pending", "Waitlist (enrolled)", "Dropped, re-added", "Drop-in"])(
    "neither adds nor drops anyone whose status is %j",
    async (status) => {
      const rows = [`${ANA.email},Enrolled`, `${BO.email},"${status}"`, `new@example.edu,"${status}"`];
      const { added, kept, dropped, problems } = await send(["Email,Status", ...rows].join("\n"));
      expect({ added, kept, dropped }).toMatchObject({ added: [], kept: [BO], dropped: [CHEN] });
      expect(problems).toMatchObject(
        [3, 4].map((row) => ({ row, message: expect.stringContaining("enrolled or not") })),
      );
    },
  );

  test.for([
    "Prénom,Nom de famille,Numéro d’identification,Adresse de courriel,Groupes",
    "Prénom,Nom,Numéro d'identification,Adresse de courriel,Groupes",
    "Nombre,Apellido(s),Número de ID,Dirección de correo,Grupos",
    "Vorname,Nachname,ID-Nummer,E-Mail-Adresse,Gruppen",
  ])("is read under Moodle's headings %s", async (header) => {
    const { format, people } = await send(`${header}\nAna,Núñez,00123,${ANA.email},A`, "dryRun=true");
    expect({ format, people }).toEqual({ format: "moodle", people: [ANA] });
  });

  test.for([
    ["ID,Name,Email\n2,Wei Wang,wwang@example.edu", ["wwang@example.edu"]],
    ["ID,Name,Email\n2,Wei Zhang,wzhang2@example.edu", ["wzhang2@example.edu"]],
    ["Student ID,Email\n2,wwang@example.edu", ["wwang@example.edu"]],
    ["ID,Name,Username\n2,Wei Wang,wwang", ["wwang@example.edu"]],
    ["ID,Name\n2,Wei Wang", []],
  ] as const)("gives no account away by the row number in %j", async ([file, emails]) => {
    await send("ID,Name,Email\n2,Wei Zhang,wzhang@example.edu", "keepMissing=true");
    const { added, changed, unchanged } = await send(file, "keepMissing=true");
    expect([added.map(({ email }) => email), changed, unchanged]).toEqual([emails, [], 0]);
    expect(await send("ID,Name,Section\n2,Wei Zhang,C", "keepMissing=true")).toMatchObject({
      changed: [{ after: { email: "wzhang@example.edu", section: "C" } }],
    });
  });

  test.for([
    ["2", "1", "3"],
    ["1", "17", "30"],
    ["1", "2", ""],
    ["0001", "0002", "0003"],
  ])("does not replace student ids by the row numbers %j, %j and %j", async (numbers) => {
    const rows = CLASS.map(({ email }, index) => `${numbers[index]},${email}`);
    const { changed, problems } = await send(["ID,Email", ...rows].join("\n"));
    expect({ changed, problems }).toMatchObject({
      changed: [],
      problems: [{ message: expect.stringContaining("numbers the rows") }],
    });
  });

  test("keeps no control character, and keeps the joiner that a Persian name needs", async () => {
    const file = "email,name,section\nz@example.edu,\u202eZe\x07d \x1b[31mAli\u200creza,\u2066B\x9f";
    expect((await send(file)).added).toMatchObject([{ name: "Zed Ali\u200creza", section: "B" }]);
  });

  test("with nobody in it drops nobody", async () => {
    expect(await send("email,name\n")).toMatchObject({ people: [], dropped: [] });
  });

  test("knows a student by id under another address, and keeps what the file has lost", async () => {
    const file = "email,first name,id\nana.nunez@example.edu,Ana,123\nzed@example.edu,Zed,00456";
    const { added, changed, problems } = await send(file, "keepMissing=true");
    expect({ added, changed }).toMatchObject({ added: [{ name: "Zed" }], changed: [] });
    expect(problems.map(({ message }) => message).join()).toMatch(/keeps that account.*leading zeros/);
  });

  test("gives no student id or login to a second member, and lets two swap theirs", async () => {
    const file = `email,name,id,login\nzed@example.edu,Zed,00456,CLI\n${ANA.email},,10789,`;
    const { added, changed, problems } = await send(file, "keepMissing=true");
    expect({ added, changed }).toMatchObject({ added: [{ studentId: null, login: null }], changed: [] });
    expect(problems).toHaveLength(3);
    expect(await send((await exportRoster(instructor, courseId, {})).bytes)).toMatchObject(NO_CHANGES);
    await send(`email,id\n${ANA.email},00456\n${BO.email},00123`, "keepMissing=true");
    expect((await students()).map(({ studentId }) => studentId)).toEqual(["00456", "00123", "10789", null]);
  });

  test("takes a row with a member's id, but another login and name, for someone else", async () => {
    const { added, changed } = await send("username,name,id\nzed,Zed,00456", "keepMissing=true");
    expect({ added, changed }).toMatchObject({ added: [{ email: "zed@example.edu", studentId: null }], changed: [] });
  });

  test("replaces the wrong login of a student who was dropped for it", async () => {
    await send("username,name,id\nzedd,Zed,777", "keepMissing=true");
    await send(sample("canvas.csv"));
    const { added, restored } = await send("username,name,id\nzed,Zed,777", "keepMissing=true");
    expect({ added, restored }).toMatchObject({ added: [{ email: "zed@example.edu" }], restored: [] });
  });

  test("of logins asks for the course's email domain", async () => {
    await database().course.update({ where: { id: courseId }, data: { emailDomain: null } });
    const { people, problems } = await send("username\nanunez\nstranger", "dryRun=true");
    expect(people).toMatchObject([{ email: ANA.email }]);
    expect(problems).toEqual([{ row: 3, message: expect.stringContaining("email domain") }]);
  });

  test("of 5,000 is applied whole", async () => {
    const rows = Array.from({ length: 5000 }, (_, index) => `s${index}@example.edu,Student ${index}`);
    await send(["email,name", ...rows].join("\n"));
    expect(await database().enrollment.count({ where: { courseId, role: "student", droppedAt: null } })).toBe(5000);
  });

  test("that we exported imports with no changes", async () => {
    for (const name of ["=1+1", "'t Hooft", "'=1", "-", 'Doe, "J"\nJr.', "A_x0041_", "Zoe\u0308"]) {
      await enrol(courseId, "student", name);
    }
    for (const exporter of [exportRoster, exportGrades]) {
      for (const format of ["csv", "xlsx"]) {
        const { bytes } = await exporter(instructor, courseId, { format });
        expect(await send(bytes)).toMatchObject({ ...NO_CHANGES, unchanged: 10 });
      }
    }
    const titled = await exportGrades(instructor, courseId, { headings: "titles" });
    expect(await send(titled.bytes)).toMatchObject({ ...NO_CHANGES, unchanged: 10 });
  });
});

describe("grades", () => {
  const download = (query: string) => exportGrades(instructor, courseId, new URLSearchParams(query));
  const fill = (file: string | Buffer, query = "") =>
    fillGrades(instructor, courseId, Buffer.from(file), new URLSearchParams(query));

  // Out of 137.25. Chen has no grade.
  beforeEach(async () => {
    const [ana, bo] = await students();
    const data = [[ana.id, 13724] as const, [bo.id, 6863] as const];
    await database().override.createMany({
      data: data.map(([userId, score]) => ({ assignmentId, userId, score, reason: "Set" })),
    });
  });

  test.for([
    ["csv", "Name,Email,login,Total,Student ID,Section", "Ana Núñez,anunez@example.edu,137.24,137.24,00123,A"],
    ["canvas", "Student,ID,SIS User ID,SIS Login ID,Section,Spin lock", '"Núñez, Ana",,00123,anunez,A,137.24'],
    [
      "moodle",
      "First name,Last name,ID number,Email address,Assignment: Spin lock (Real)",
      "Chen,李,10789,cli@example.edu,-",
    ],
    [
      "blackboard",
      '"Last Name","First Name","Username","Student ID","Spin lock [Total Pts: 137.25 Score]"',
      '"Núñez","Ana","anunez","00123","137.24"',
    ],
    ["brightspace", "OrgDefinedId,Username,Spin lock Points Grade,End-of-Line Indicator", "00123,anunez,137.24,#"],
  ])("as %s have its header, everyone, and no formula", async ([format, header, row]) => {
    const { id } = await enrol(courseId, "student", "=1+1");
    await database().enrollment.updateMany({ where: { userId: id }, data: { login: "=1+1", studentId: "=1+1" } });
    const { bytes, name } = await download(`format=${format}`);
    const lines = new TextDecoder().decode(bytes).trimEnd().split("\r\n");
    expect([lines[0], lines.length]).toEqual([header, format === "canvas" ? 6 : 5]);
    expect(lines).toContain(row);
    expect(lines.join()).toContain("'=1+1");
    expect(lines.join()).not.toMatch(/[^']=1/);
    expect(name).toMatch(/^grades-1-1-e[a-z-]*\.csv$/);
  });

  test("as xlsx and JSON agree with the gradebook", async () => {
    await enrol(courseId, "student", "=1+1");
    const rows = (await readGradebook(instructor, courseId)).students;
    expect((await readSheet((await download("format=xlsx")).bytes)).slice(1)).toEqual(
      rows.map(({ name, email, grades, total, studentId, section }) => [
        name,
        email,
        grades[0].score,
        total,
        studentId,
        section,
      ]),
    );
    expect(JSON.parse(String((await download("format=json")).bytes)).students).toMatchObject(
      rows.map(({ name, grades: [{ score }], total }) => ({ name, grades: [{ assignment: "login", score }], total })),
    );
  });

  test("are filtered, and a filter that names nothing is refused", async () => {
    const { bytes } = await download("section=B&assignment=login");
    expect(parse(bytes, { from: 2 })).toEqual([[CHEN.name, CHEN.email, "", "0", "10789", "B"]]);
    await expect(download("section=Z")).rejects.toThrow('section "Z"');
    await expect(download("assignment=z")).rejects.toThrow('assignment "z"');
  });

  test("are headed by titles and maxima on request, and such a file can be filled in", async () => {
    const { bytes } = await download("headings=titles");
    const header = ["Name", "Email", "Spin lock (out of 137.25)", "Total (out of 137.25)", "Student ID", "Section"];
    expect(parse(bytes, { bom: true })[0]).toEqual(header);
    expect((await readSheet((await download("format=xlsx&headings=titles")).bytes))[0]).toEqual(header);
    expect((await fill(bytes, "dryRun=true")).report.columns).toMatchObject([
      { assignment: "login", pointsPossible: 137.25 },
    ]);
  });

  test("in a new file can be scaled to an existing column, with no cell that would erase a grade", async () => {
    expect(parse((await download("format=canvas&gradedOnly=true&outOf=10")).bytes, { from: 2 })).toEqual([
      ["    Points Possible", "", "", "", "", "10.00"],
      ["Núñez, Ana", "", "00123", "anunez", "A", "9.99"],
      ["O'Neill, Bo", "", "00456", "boneill", "A", "5.00"],
    ]);
    await expect(download("outOf=0")).rejects.toMatchObject({ field: "outOf" });
    await expect(download("section=B&gradedOnly=true")).rejects.toThrow("None of these students has a grade");
  });

  test("in a new file come with what Canvas or Moodle would do to it", async () => {
    const notes = async (query: string) =>
      (await previewExport(instructor, courseId, new URLSearchParams(query))).notes.join("\n");
    expect(await notes("format=canvas")).toMatch(/1 empty cell.*erases the grade or the excusal[^]*out of 137.25/);
    expect(await notes("format=moodle&gradedOnly=true")).not.toMatch(/empty cell|above full marks/);
    expect(await notes("format=csv")).toBe("");
    await database().override.updateMany({ where: { assignmentId, score: 13724 }, data: { score: 14000 } });
    expect(await notes("format=moodle&outOf=10")).toMatch(
      /1 empty cell[^]*email addresses[^]*1 score above full marks/,
    );
  });

  test.for([
    "First name,Last name,Email address,Suspended,Assignment:Spin lock (Real),Assignment:Spin lock (Percentage),Labs total (Real),Course total (Real),Last downloaded from this course",
    "Prénom,Nom de famille,Adresse de courriel,Suspendu,Devoir\u00a0Spin lock (Brut),Devoir\u00a0Spin lock (Pourcentage),Total de TP (Brut),Total du cours (Brut),Dernier téléchargement depuis ce cours",
    "Nombre,Apellido(s),Dirección de correo,Departamento,Tarea:Spin lock (Real),Tarea:Spin lock (Letra),Total Prácticas (Real),Total del curso (Real),Última descarga de este curso",
    "Vorname,Nachname,E-Mail-Adresse,Abteilung,Aufgabe: Spin lock (Punkte),Aufgabe: Spin lock (Note),Summe für Übung (Punkte),Kurs gesamt (Punkte),Zuletzt aus diesem Kurs geladen",
  ])("go to the one column of points in Moodle's %s", async (header) => {
    const file = `${header}\nAna,N,${ANA.email},Yes,-,-,-,-,1795558359\n`;
    const { report, download } = await fill(file);
    expect(report).toMatchObject({ format: "moodle", columns: [{ number: 5, assignment: "login" }] });
    expect(report.problems).toMatchObject([{ message: expect.stringContaining("Moodle refuses the whole file") }]);
    expect(String(download!.bytes)).toBe(file.replace("Yes,-", "Yes,137.24"));
  });

  test.for([
    ["Identifier,Full name,Email address,Status,Grade,Maximum Grade,Grade can be changed", "20.00", "19.99"],
    [
      "Identifiant,Nom complet,Adresse de courriel,Statut,Note,Note maximale,La note peut être modifiée",
      '"20,00"',
      '"19,99"',
    ],
    [
      "Identificador,Nombre completo,Dirección de correo,Estado,Calificación,Calificación máxima,La calificación puede ser cambiada",
      '"20,000"',
      "19.99",
    ],
    [
      "ID,Vollständiger Name,E-Mail-Adresse,Status,Bewertung,Bestwertung,Bewertung kann geändert werden",
      '"20,00"',
      '"19,99"',
    ],
  ])("are scaled to the maximum of Moodle's worksheet %s", async ([header, maximum, score]) => {
    const file = `${header}\nParticipant 7,${ANA.name},${ANA.email},No submission,,${maximum},Yes\n`;
    const { report, download } = await fill(file, "map=5:login");
    expect(report).toMatchObject({ format: "moodle", columns: [{ number: 5, pointsPossible: 20 }] });
    expect(String(download!.bytes)).toBe(file.replace(",,", `,${score},`));
    expect(await send(file, "keepMissing=true")).toMatchObject({ changed: [], unchanged: 1 });
  });

  test("fill in Canvas's file, scaled, and change nothing else", async () => {
    const { report, download } = await fill(sample("canvas.csv"));
    const filled = String(sample("canvas.csv")).replace("anunez,A,", "$&9.99").replace("boneill,A,", "$&5.00");
    expect(String(download!.bytes)).toBe(filled);
    expect(report).toMatchObject({ columns: [{ number: 6, pointsPossible: 10, scaledFrom: 137.25, filled: 2 }] });
    expect(report.problems).toMatchObject([{ message: expect.stringContaining("scaled") }]);
  });

  test("fill in Blackboard's file in its own encoding", async () => {
    const filled = sampleText("blackboard.xls").replace('""', '"9.99"').replace('""', '"5.00"');
    expect((await fill(sample("blackboard.xls"))).download!.bytes).toEqual(Buffer.from(`\ufeff${filled}`, "utf16le"));
  });

  test("fill in Brightspace's file without its names and emails", async () => {
    expect(String((await fill(sample("brightspace.csv"))).download!.bytes)).toBe(
      "OrgDefinedId,Username,Spin lock Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator\r\n" +
        "#00123,#anunez,9.99,#\r\n#00456,#boneill,5.00,#\r\n#10789,#cli,,#\r\n",
    );
  });

  test("fill in Moodle's file with commas, by the user's choice of column", async () => {
    const file =
      "First name;Surname;ID number;Email address;Assignment: Lab 1 (Real);Course total (Real)\n" +
      "Ana;N;;Anunez@Example.edu;-;-\n=1+1;X;;x@example.edu;-;-\n";
    expect((await fill(file, "dryRun=true")).report).toMatchObject({
      columns: [{ number: 5, assignment: null }],
      unmatchedAssignments: ["login"],
      unmatchedRows: [{ row: 3, identifier: "x@example.edu" }],
      missingStudents: [{ email: BO.email }, { email: CHEN.email }],
    });
    await expect(fill(file)).rejects.toThrow("No column");
    await expect(fill(file, "map=4:login")).rejects.toThrow("does not take grades");
    expect(String((await fill(file, "map=5:login:100")).download!.bytes)).toBe(
      file.replaceAll(";", ",").replace("edu,-", "edu,99.99").replace("=1", "'=1"),
    );
  });

  test.for([
    ["Assignment: Spin lock", "login"],
    ["External tool: Spin lock", "login"],
    ["Quiz: Spin lock", null],
  ])("go to Moodle's column %s from %s", async ([title, assignment]) => {
    const file = `First name,Surname,ID number,Email address,${title} (Real)\nAna,N,,${ANA.email},-\n`;
    expect((await fill(file, "dryRun=true")).report.columns).toMatchObject([{ assignment }]);
  });

  test("go to the row in which a student who changed sections is enrolled", async () => {
    const file = `Email,Section,Status,Spin lock\n${ANA.email},B,Dropped,\n${ANA.email},A,Enrolled,\n`;
    expect(String((await fill(file)).download!.bytes)).toBe(file.replace("Enrolled,", "$&137.24"));
  });

  test("go to no row that has a student's id, but another login and name", async () => {
    const file = "Student,ID,SIS User ID,SIS Login ID,Section,Spin lock (7)\nZed,1,00456,zed,A,\n";
    expect((await fill(file, "dryRun=true")).report).toMatchObject({ matchedStudents: 0, unmatchedRows: [{ row: 2 }] });
  });

  test("keep the decimal mark, an excused cell and a grade that only the file has", async () => {
    const file =
      "Student;ID;SIS Login ID;Section;LOGIN (7)\n    Points Possible;;;;137,25\n" +
      "N, Ana;1;ANUNEZ;A;3,50\nO, Bo;2;boneill;A;EX\nL, Chen;3;cli;B;7,00\n";
    const { report, download } = await fill(file);
    expect(String(download!.bytes)).toBe(file.replace("3,50", "137,24"));
    expect(report.columns).toMatchObject([{ filled: 1, replaced: 1, excused: 1, scaledFrom: null }]);
  });
});

test("a scaled score is within a hundredth, and full only if it was full", () => {
  const hundredths = fc.integer({ min: 1, max: 100_000 });
  const property = fc.property(hundredths, hundredths, fc.nat(3), (from, to, lost) => {
    const earned = Math.max(0, from - lost);
    const scaled = scaleScore(earned, from, to);
    expect(Math.abs(scaled - (earned * to) / from)).toBeLessThanOrEqual(1);
    expect(scaled === to).toBe(lost === 0);
  });
  fc.assert(property, { seed: 5 });
});

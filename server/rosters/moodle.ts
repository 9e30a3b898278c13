// Moodle heads its downloads in the language of whoever made them. The words are those of its language packs.
import { keyOf } from "./text.ts";

/** Lists hold every spelling of Moodle 3 and 4. */
export interface MoodleWords {
  firstName: string;
  lastName: string[];
  fullName: string;
  email: string;
  login: string;
  studentId: string;
  groups: string[];
  suspended: string;
  lastDownloaded: string;
  /** Other columns of a profile. */
  profile: string[];
  /** What comes before the title of an activity that we can grade. */
  activities: string[];
  /** What follows a title, in brackets, where the column does not hold points. */
  notPoints: string[];
  /** The title of a total that Moodle works out. */
  total: RegExp;
  /** Of an assignment's grading worksheet. */
  worksheet: { grade: string; maximum: string; canBeChanged: string };
}

export const MOODLE_LANGUAGES: MoodleWords[] = [
  {
    firstName: "First name",
    lastName: ["Last name", "Surname"],
    fullName: "Full name",
    email: "Email address",
    login: "Username",
    studentId: "ID number",
    groups: ["Groups", "Group"],
    suspended: "Suspended",
    lastDownloaded: "Last downloaded from this course",
    profile: ["Institution", "Department"],
    activities: ["Assignment", "External tool"],
    notPoints: ["Percentage", "Letter", "Feedback"],
    total: / total$/i,
    worksheet: { grade: "Grade", maximum: "Maximum grade", canBeChanged: "Grade can be changed" },
  },
  {
    firstName: "Prénom",
    lastName: ["Nom de famille", "Nom"],
    fullName: "Nom complet",
    email: "Adresse de courriel",
    login: "Nom d’utilisateur",
    studentId: "Numéro d’identification",
    groups: ["Groupes", "Groupe"],
    suspended: "Suspendu",
    lastDownloaded: "Dernier téléchargement depuis ce cours",
    profile: ["Institution", "Département"],
    activities: ["Devoir", "Outil externe"],
    notPoints: ["Pourcentage", "Lettre", "Feedback"],
    total: /^total d[eu] /i,
    worksheet: { grade: "Note", maximum: "Note maximale", canBeChanged: "La note peut être modifiée" },
  },
  {
    firstName: "Nombre",
    lastName: ["Apellido(s)"],
    fullName: "Nombre completo",
    email: "Dirección de correo",
    login: "Nombre de usuario",
    studentId: "Número de ID",
    groups: ["Grupos", "Grupo"],
    suspended: "Suspendido",
    lastDownloaded: "Última descarga de este curso",
    profile: ["Institución", "Departamento"],
    activities: ["Tarea", "Herramienta externa"],
    notPoints: ["Porcentaje", "Letra", "Retroalimentación"],
    total: /^total /i,
    worksheet: {
      grade: "Calificación",
      maximum: "Calificación máxima",
      canBeChanged: "La calificación puede ser cambiada",
    },
  },
  {
    firstName: "Vorname",
    lastName: ["Nachname"],
    fullName: "Vollständiger Name",
    email: "E-Mail-Adresse",
    login: "Anmeldename",
    studentId: "ID-Nummer",
    groups: ["Gruppen", "Gruppe"],
    suspended: "gesperrt",
    lastDownloaded: "Zuletzt aus diesem Kurs geladen",
    profile: ["Institution", "Abteilung"],
    activities: ["Aufgabe", "Externes Tool"],
    notPoints: ["Prozentsatz", "Note", "Feedback"],
    total: /^summe für | gesamt$/i,
    worksheet: { grade: "Bewertung", maximum: "Bestwertung", canBeChanged: "Bewertung kann geändert werden" },
  },
];

export interface MoodleFile {
  words: MoodleWords;
  /** One assignment's grading worksheet, and not the gradebook or the list of participants. */
  isWorksheet: boolean;
}

/** `keys` are a header's, as `keyOf` gives them. */
export function recogniseMoodle(keys: string[]): MoodleFile | undefined {
  const has = (heading: string): boolean => keys.includes(keyOf(heading));
  for (const words of MOODLE_LANGUAGES) {
    const { firstName, email, studentId, groups, lastDownloaded, worksheet } = words;
    const isWorksheet = has(worksheet.canBeChanged);
    const listsPeople = has(firstName) && has(email) && (has(studentId) || has(groups[0]));
    if (isWorksheet || listsPeople || has(lastDownloaded)) return { words, isWorksheet };
  }
}

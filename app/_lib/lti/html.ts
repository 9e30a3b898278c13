export class Html {
  constructor(readonly markup: string) {}
}

type Part = Html | string | false | undefined | Part[];

function render(part: Part): string {
  if (part instanceof Html) return part.markup;
  if (Array.isArray(part)) return part.map(render).join("");
  return (part || "").replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Markup in which every string that is filled in stays text. */
export function html(template: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(template.map((text, index) => text + render(parts[index])).join(""));
}

export function hiddenFields(fields: Record<string, string | undefined>): Html[] {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return given.map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}" />`);
}

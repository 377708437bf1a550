/** HTML or SVG that is safe to write. Anything else that is put into a template is escaped, so that text stays text. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Content = Markup | string | number | false | null | undefined | Content[];

/** XML can hold neither control characters nor half of a surrogate pair, not even escaped. */
const UNWRITABLE = /[^\P{Cc}\n\t]|[\p{Cs}\ufffe\uffff]/gu;

function written(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(written).join('');
  if (content === false || content === null || content === undefined) return '';
  return String(content)
    .replaceAll(UNWRITABLE, ' ')
    .replaceAll(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function markup(template: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(template.reduce((text, piece, index) => text + written(contents[index - 1]) + piece));
}

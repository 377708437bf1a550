/**
 * Checks IFC's text form (ISO 10303-21) before web-ifc sees it. The library trusts its input: it reads half a file
 * without a word, follows a circle of references until it crashes, and copies nested items without end.
 */
import { isUtf8 } from 'node:buffer';
import { InputError } from '../../../common/input-error.ts';
import { decodeText, markedEncoding } from '../../text.ts';

const STEP_LIMITS = {
  entities: 3_000_000,
  entityBytes: 16 * 2 ** 20,
  classes: 5000,
  brackets: 32,
  referenceDepth: 1000,
} as const;

export function refuseOver(count: number, limit: number, things: string): void {
  if (count > limit)
    throw new InputError(
      `it has more than ${limit.toLocaleString('en')} ${things}, the limit. Export the architecture alone, or fewer storeys`,
    );
}

const [HASH, QUOTE, STAR, SLASH, EQUALS, SEMICOLON, OPEN, CLOSE, DOLLAR, SPACE, ZERO, NINE, COMMA] =
  Buffer.from("#'*/=;()$ 09,");
const HEADER_BYTES = 2 ** 16;
const isDigit = (byte: number): boolean => byte >= ZERO && byte <= NINE;

/** In UTF-8, and a copy, since it is then changed. */
function textOf(bytes: Uint8Array): Buffer {
  return !markedEncoding(bytes) && isUtf8(bytes) ? Buffer.from(bytes) : Buffer.from(decodeText(bytes));
}

function schemaOf(text: Buffer): string {
  const header = text.toString('latin1', 0, HEADER_BYTES);
  if (/^\s*[<{]/.test(header))
    throw new InputError('it is IFC in XML or JSON, which is not read. Export it as a plain .ifc file');
  if (!header.includes('ISO-10303-21')) throw new InputError('it is not IFC: it does not begin with ISO-10303-21');
  const schema = /FILE_SCHEMA\s*\(\s*\(\s*'([^']{0,40})'/.exec(header)?.[1];
  if (!schema) throw new InputError('its header names no schema (FILE_SCHEMA)');
  if (!/^IFC(2X3|2X_FINAL|4)/i.test(schema))
    throw new InputError(`its schema, ${schema}, is not read. Export it as IFC 2x3 or IFC 4`);
  return schema;
}

export class StepFile {
  readonly text: Buffer;
  readonly schema: string;
  /** By the name of each class in capitals: how many entities it has, and how many commas, about one for each value. */
  readonly census = new Map<string, { entities: number; values: number }>();
  private commas = 0;
  /** Where the text of each entity begins, after its number. */
  private readonly starts = new Map<number, number>();
  private readonly sizes = new Map<number, number>();

  constructor(bytes: Uint8Array) {
    this.text = textOf(bytes);
    this.schema = schemaOf(this.text);
    this.index();
  }

  /**
   * How many entities make up this one, each counted as often as it is used.
   * Not a number if one is missing, or they refer to each other in a circle or too long a chain.
   */
  sizeOf(id: number, depth = 0): number {
    const [known, start] = [this.sizes.get(id), this.starts.get(id)];
    if (known !== undefined) return known;
    if (start === undefined || depth > STEP_LIMITS.referenceDepth) return Number.NaN;
    const references: number[] = [];
    this.readStatement(start, (reference) => references.push(reference));
    if (references.length === 0) return 1;
    this.sizes.set(id, Number.NaN);
    let size = 1;
    for (const reference of references) size += this.sizeOf(reference, depth + 1);
    this.sizes.set(id, size);
    return size;
  }

  lineOf(id: number): string {
    return this.lineAt(this.starts.get(id) ?? 0);
  }

  private lineAt(offset: number): string {
    const end = this.text.includes('\n') ? '\n' : '\r';
    let line = 1;
    for (let at = this.text.indexOf(end); at >= 0 && at < offset; at = this.text.indexOf(end, at + 1)) line++;
    return `line ${line}`;
  }

  private refuse(reason: string, offset: number): never {
    throw new InputError(reason, { where: this.lineAt(offset) });
  }

  private count(entity: string, values: number): void {
    const name = entity.slice(0, entity.indexOf('(')).trim().toUpperCase();
    const { entities, values: before } = this.census.get(name) ?? { entities: 0, values: 0 };
    this.census.set(name, { entities: entities + 1, values: before + values });
    refuseOver(this.census.size, STEP_LIMITS.classes, 'classes of entity');
  }

  private index(): void {
    const { text } = this;
    let [at, last] = [0, 0];
    while (at < text.length) {
      const [start, commas] = [at, this.commas];
      let sign = -1;
      at = this.readStatement(start, (id, after) => {
        if (sign >= 0) return;
        for (sign = after; text[sign] <= SPACE; ) sign++;
        if (text[sign] === EQUALS) this.starts.set(id, sign);
      });
      if (at > text.length) break;
      last = start;
      if (at - start > STEP_LIMITS.entityBytes) this.refuse('an entity is over the limit of 16 MB', at);
      if (sign >= 0) this.count(text.toString('latin1', sign + 1, Math.min(at, sign + 80)), this.commas - commas);
      refuseOver(this.starts.size, STEP_LIMITS.entities, 'entities');
    }
    if (!text.includes('END-ISO-10303-21', last)) this.refuse('it is cut short', last);
  }

  /** A text may run over several lines, but not into the next entity. */
  private endOfText(start: number): number {
    const { text } = this;
    let at = start + 1;
    for (; at < text.length && text[at] !== QUOTE; at++)
      if (
        text[at] === SEMICOLON &&
        text[at - 1] === CLOSE &&
        text[at + 1] < SPACE &&
        text.subarray(at, at + 4).includes(HASH)
      )
        this.refuse('a quotation mark is missing', start);
    return at;
  }

  /** Gives the offset after the next semicolon. Comments are blanked out on the way. */
  private readStatement(start: number, onNumber: (id: number, after: number) => void): number {
    const { text } = this;
    let depth = 0;
    for (let at = start; at < text.length; at++) {
      const byte = text[at];
      if (byte === SEMICOLON) return depth === 0 ? at + 1 : this.refuse('a bracket is left open', at);
      if (byte === COMMA) this.commas++;
      else if (byte === HASH) {
        let id = 0;
        while (isDigit(text[at + 1])) id = 10 * id + text[++at] - ZERO;
        onNumber(id, at + 1);
      } else if (byte === QUOTE) {
        at = this.endOfText(at);
      } else if (byte === SLASH && text[at + 1] === STAR) {
        const end = text.indexOf('*/', at + 2);
        if (end < 0) break;
        for (; at < end + 2; at++) if (text[at] > SPACE) text[at] = SPACE;
        at--;
      } else if (byte === STAR) {
        // web-ifc skips a derived value, which shifts those after it. Some programs write one for any that is unset.
        text[at] = DOLLAR;
      } else if (byte === OPEN && ++depth > STEP_LIMITS.brackets) {
        this.refuse(`brackets are nested deeper than the limit of ${STEP_LIMITS.brackets}`, at);
      } else if (byte === CLOSE && --depth < 0) this.refuse('a bracket is closed that was not opened', at);
    }
    return text.length + 1;
  }
}

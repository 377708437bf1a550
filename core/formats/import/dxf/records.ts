/** DXF text is pairs of lines, a code and a value. A pair with code 0 begins a record. */
import { InputError } from '../../../common/input-error.ts';
import { LIMITS } from '../../../scenario/limits.ts';
import type { Point } from '../../../scenario/map.ts';
import { decodeText } from '../../text.ts';

const MOST_VALUES = 4 * LIMITS.vertices;
const KEPT_SECTIONS = new Set(['HEADER', 'TABLES', 'BLOCKS', 'ENTITIES']);

const isNumberCode = (code: number): boolean =>
  (code >= 10 && code < 100) || code === 210 || code === 220 || code === 230;
const isTextCode = (code: number): boolean => code === 1 || code === 2 || code === 3 || code === 8 || code === 9;

export class DxfRecord {
  readonly type: string;
  readonly section: string;
  readonly line: number;
  readonly codes: number[] = [];
  readonly values: (string | number)[] = [];

  constructor(type: string, section: string, line: number) {
    this.type = type;
    this.section = section;
    this.line = line;
  }

  text(code: number): string {
    return this.all(code).join('');
  }

  number(code: number, fallback = 0): number {
    return Number(this.values[this.codes.indexOf(code)] ?? fallback);
  }

  numbers(code: number): number[] {
    return this.all(code).map(Number);
  }

  /** y has the code of x, plus 10. */
  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  points(code: number): Point[] {
    const ys = this.numbers(code + 10);
    return this.numbers(code).map((x, index) => [x, ys[index] ?? 0]);
  }

  /** Cuts the record before each pair with the code, and drops what comes before the first. */
  parts(code: number): DxfRecord[] {
    const parts: DxfRecord[] = [];
    for (const [index, next] of this.codes.entries()) {
      if (next === code) parts.push(new DxfRecord(this.type, this.section, this.line));
      parts.at(-1)?.add(next, this.values[index]);
    }
    return parts;
  }

  add(code: number, value: string | number): void {
    this.codes.push(code);
    this.values.push(value);
  }

  private all(code: number): (string | number)[] {
    return this.values.filter((_, index) => this.codes[index] === code);
  }
}

/** Files from before 2007 are in the code page that their header names. */
function textOf(bytes: Uint8Array): string {
  const head = Buffer.from(bytes.subarray(0, 4096)).toString('latin1');
  if (head.startsWith('AutoCAD Binary DXF')) throw new InputError('it is binary DXF. Save it as ASCII DXF');
  if (/^AC10\d\d/.test(head)) throw new InputError('it is a DWG drawing. Save it as DXF');
  const page = /\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)(\d+)/i.exec(head)?.[1];
  return decodeText(bytes, page && `cp${page}`);
}

const unescaped = (text: string): string =>
  text.replaceAll(/\\U\+([0-9a-f]{4})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

function* pairsOf(text: string): Generator<{ code: number; value: string; line: number }> {
  let [at, line] = [0, 0];
  const next = (): string => {
    const end = text.indexOf('\n', at);
    const content = text.slice(at, end < 0 ? text.length : end).trim();
    at = end < 0 ? text.length : end + 1;
    line++;
    return content;
  };
  while (at < text.length) {
    const code = next();
    if (code === '') continue;
    if (!/^-?\d{1,4}$/.test(code))
      throw new InputError(`it is not sound DXF: "${code.slice(0, 40)}" stands where a group code belongs`, {
        where: `line ${line}`,
      });
    yield { code: Number(code), value: next(), line };
  }
}

function numberIn(value: string, line: number): number {
  const number = Number(value.replace(',', '.'));
  if (value === '' || !Number.isFinite(number))
    throw new InputError(`"${value.slice(0, 40)}" is not a number`, { where: `line ${line}` });
  return number;
}

export function recordsOf(bytes: Uint8Array): DxfRecord[] {
  const records: DxfRecord[] = [];
  let record: DxfRecord | undefined;
  let [section, values, isNamingSection] = ['', 0, false];
  for (const { code, value, line } of pairsOf(textOf(bytes))) {
    if (code === 0 && value === 'EOF') break;
    const beginsSection = isNamingSection && code === 2;
    if (beginsSection) section = value.toUpperCase();
    if (code === 0 && value === 'ENDSEC') section = '';
    if (code === 0 || beginsSection) {
      isNamingSection = code === 0 && value === 'SECTION';
      record = KEPT_SECTIONS.has(section) ? new DxfRecord(value.toUpperCase(), section, line) : undefined;
      if (record && records.push(record) > LIMITS.dxfEntitiesAfterExpansion)
        throw new InputError(`it has more entities than the limit of ${LIMITS.dxfEntitiesAfterExpansion}`);
    } else if (record && (isNumberCode(code) || isTextCode(code))) {
      record.add(code, isTextCode(code) ? unescaped(value) : numberIn(value, line));
      if (++values > MOST_VALUES) throw new InputError(`it has more values than the limit of ${MOST_VALUES}`);
    }
  }
  if (section !== '') throw new InputError(`it is cut short, in its ${section.slice(0, 40)} section`);
  return records;
}

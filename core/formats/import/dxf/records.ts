/** Groups a file's pairs into records. A pair with code 0 begins one. */
import { InputError } from '../../../common/input-error.ts';
import { LIMITS } from '../../../scenario/limits.ts';
import type { Point } from '../../../scenario/map.ts';
import { isBinary, readPairs } from './pairs.ts';

const MOST_VALUES = 4 * LIMITS.vertices;
const KEPT_SECTIONS = new Set(['HEADER', 'TABLES', 'BLOCKS', 'ENTITIES']);
/** Of the objects, only those that lead from an insertion to its clipping boundary. */
const KEPT_OBJECTS = new Set(['DICTIONARY', 'SPATIAL_FILTER']);
const TEXT_CODES = new Set([1, 2, 3, 6, 8, 9]);
const HANDLE = { own: 5, owned: 360, listed: 350 };
/** What follows this code belongs to an object within the record, under the same codes. */
const EMBEDDED_OBJECT = 101;

const isNumberCode = (code: number): boolean =>
  (code >= 10 && code < 100) || code === 210 || code === 220 || code === 230;
const isLinkCode = (code: number, { type, section }: DxfRecord): boolean =>
  section === 'OBJECTS' ? Object.values(HANDLE).includes(code) : type === 'INSERT' && code === HANDLE.owned;

type Unit = 'line' | 'byte';

export class DxfRecord {
  readonly type: string;
  readonly section: string;
  /** Its line, or in a binary file its byte. */
  readonly position: number;
  private readonly unit: Unit;
  readonly codes: number[] = [];
  readonly values: (string | number)[] = [];

  constructor(type: string, section: string, position: number, unit: Unit) {
    this.type = type;
    this.section = section;
    this.position = position;
    this.unit = unit;
  }

  get where(): string {
    return `${this.unit} ${this.position}`;
  }

  get handle(): string {
    return this.text(HANDLE.own);
  }

  /** The handles of the objects that it owns. */
  get links(): string[] {
    return [...this.all(HANDLE.owned), ...this.all(HANDLE.listed)].map(String);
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
      if (next === code) parts.push(new DxfRecord(this.type, this.section, this.position, this.unit));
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

const unescaped = (text: string): string =>
  text.replaceAll(/\\U\+([0-9a-f]{4})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

export function recordsOf(bytes: Uint8Array): DxfRecord[] {
  const [records, unit] = [[] as DxfRecord[], isBinary(bytes) ? 'byte' : 'line'] as const;
  let record: DxfRecord | undefined;
  let [section, values, isNamingSection] = ['', 0, false];
  const numberIn = (value: string | number, position: number): number => {
    const number = typeof value === 'number' ? value : Number(value.replace(',', '.'));
    if (value === '' || !Number.isFinite(number))
      throw new InputError(`"${`${value}`.slice(0, 40)}" is not a number`, { where: `${unit} ${position}` });
    return number;
  };
  const begin = (type: string, position: number): void => {
    const isKept = KEPT_SECTIONS.has(section) || (section === 'OBJECTS' && KEPT_OBJECTS.has(type));
    record = isKept ? new DxfRecord(type, section, position, unit) : undefined;
    if (record && records.push(record) > LIMITS.dxfEntitiesAfterExpansion)
      throw new InputError(`it has more entities than the limit of ${LIMITS.dxfEntitiesAfterExpansion}`);
  };
  readPairs(bytes, (code, value, position) => {
    if (code === 0 && value === 'EOF') return 'stop';
    const beginsSection = isNamingSection && code === 2;
    if (beginsSection) section = `${value}`.toUpperCase();
    if (code === 0 && value === 'ENDSEC') section = '';
    if (code === 0 || beginsSection) {
      isNamingSection = code === 0 && value === 'SECTION';
      begin(`${value}`.toUpperCase(), position);
    } else if (code === EMBEDDED_OBJECT) record = undefined;
    else if (record && (isNumberCode(code) || TEXT_CODES.has(code) || isLinkCode(code, record))) {
      record.add(code, isNumberCode(code) ? numberIn(value, position) : unescaped(`${value}`));
      if (++values > MOST_VALUES) throw new InputError(`it has more values than the limit of ${MOST_VALUES}`);
    }
    return undefined;
  });
  if (section !== '') throw new InputError(`it is cut short, in its ${section.slice(0, 40)} section`);
  return records;
}

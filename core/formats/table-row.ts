import { InputError } from '../common/input-error.ts';

interface Layout<Key> {
  positions: Map<Key, number>;
  records: string[][];
}

/** "1,234" or "1.234": a fraction in one country, and over a thousand in another. */
const AMBIGUOUS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;

const withoutSpaces = (text: string): string => text.replaceAll(/[\s'’]/g, '').replace('−', '-');

/** The decimal mark that a number gives away, if it does. */
function markIn(text: string): '.' | ',' | undefined {
  if (AMBIGUOUS.test(text) || !/^[-+]?[\d.,]+$/.test(text)) return undefined;
  const last = /([.,])\d*$/.exec(text)?.[1] as '.' | ',' | undefined;
  if (last === undefined || text.indexOf(last) === text.lastIndexOf(last)) return last;
  return last === '.' ? ',' : '.';
}

const marks = new WeakMap<string[][], '.' | ',' | undefined>();

function markInFile({ positions, records }: Layout<unknown>): '.' | ',' | undefined {
  if (!marks.has(records)) {
    const columns = [...positions.values()];
    const seen = new Set(
      records.flatMap((record) => columns.map((column) => markIn(withoutSpaces(record[column] ?? '')))),
    );
    marks.set(records, seen.has('.') === seen.has(',') ? undefined : seen.has('.') ? '.' : ',');
  }
  return marks.get(records);
}

export class TableRow<Key extends string> {
  readonly line: number;
  private readonly cells: string[];
  private readonly layout: Layout<Key>;

  constructor(cells: string[], line: number, layout: Layout<Key>) {
    this.cells = cells;
    this.line = line;
    this.layout = layout;
  }

  /** Empty if the cell is, or the file has no such column. */
  text(key: Key): string {
    const cell = this.cells[this.layout.positions.get(key) ?? -1] ?? '';
    return cell
      .trim()
      .replace(/^'(?=[=+\-@])/, '')
      .normalize('NFC');
  }

  /** Undefined if the cell is empty. Decimal commas and thousands marks are read. */
  number(key: Key): number | undefined {
    const text = withoutSpaces(this.text(key));
    if (text === '') return undefined;
    const mark = AMBIGUOUS.test(text) ? (markInFile(this.layout) ?? this.markByDefault(key, text)) : markIn(text);
    const decimal = mark ?? (/,\d+e/i.test(text) ? ',' : '.');
    const [whole, ...fraction] = text.split(decimal);
    const digits = /^[-+]?\d{1,3}([.,]\d{3})+$/.test(whole) ? whole.replaceAll(/[.,]/g, '') : whole;
    const standard = [digits, ...fraction].join('.');
    if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(standard) && Number.isFinite(Number(standard)))
      return Number(standard);
    throw this.fault(key, `"${this.text(key).slice(0, 40)}" is not a number`);
  }

  /** A whole number, 0 or more; in one, "1,234" and "1.234" can only be thousands. */
  count(key: Key): number | undefined {
    const text = withoutSpaces(this.text(key));
    const value = AMBIGUOUS.test(text) && !text.endsWith('000') ? Number(text.replace(/[.,]/, '')) : this.number(key);
    if (value === undefined || (Number.isInteger(value) && value >= 0)) return value;
    throw this.fault(key, `"${this.text(key)}" is not a whole number, 0 or more`);
  }

  fault(key: Key, cause: string): InputError {
    return new InputError(cause, { where: `line ${this.line}, column "${key}"` });
  }

  private markByDefault(key: Key, text: string): '.' {
    if (text.includes('.')) return '.';
    const [fraction, thousands] = [text.replace(',', '.'), text.replace(',', '')];
    throw this.fault(key, `"${text}" could mean ${fraction} or ${thousands}. Write the one that you mean`);
  }
}

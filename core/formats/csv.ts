import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { InputError } from '../common/input-error.ts';
import { TableRow } from './table-row.ts';
import { decodeText } from './text.ts';

export interface Column {
  /** Other headers that mean this column. Case, spaces, punctuation and a unit in brackets do not count. */
  aliases?: string[];
  required?: boolean;
}

export interface Table<Key extends string> {
  /** The columns that the file has. */
  found: Set<Key>;
  /** The header of each, as it is written. */
  titles: Map<Key, string>;
  /** Headers that match no column. */
  ignored: string[];
  rows: TableRow<Key>[];
}

interface Line {
  record: string[];
  info: { lines: number };
}

const SEPARATORS = [',', ';', '\t', '|'];
const MOST_LINES_ABOVE_HEADER = 20;
const MOST_ROWS = 1_000_000;

const plain = (header: string): string =>
  header
    .toLowerCase()
    .replaceAll(/\(.*?\)|\[.*?\]/g, '')
    .replaceAll(/[^\p{L}\p{N}]/gu, '');

function linesOf(text: string, delimiter: string, most: number): Line[] {
  const options = { delimiter, to: most, info: true, relax_column_count: true, relax_quotes: true, trim: true };
  return parse(text, { ...options, skip_empty_lines: true, skip_records_with_empty_values: true }) as unknown as Line[];
}

/** The separator and the line under which most headers are known, so that titles and `sep=;` are passed over. */
function findHeader(text: string, keyOf: (header: string) => string | undefined): { separator: string; index: number } {
  let best = { separator: ',', index: 0, known: 0 };
  for (const separator of SEPARATORS) {
    try {
      for (const [index, { record }] of linesOf(text, separator, MOST_LINES_ABOVE_HEADER).entries()) {
        const known = new Set(record.map(keyOf).filter(Boolean)).size;
        if (known > best.known) best = { separator, index, known };
      }
    } catch {
      // Under the wrong separator, quotes fall in the wrong places.
    }
  }
  return best;
}

function allLines(text: string, separator: string): Line[] {
  try {
    const lines = linesOf(text, separator, MOST_ROWS + 1);
    if (lines.length <= MOST_ROWS) return lines;
  } catch (error) {
    const { lines, code } = error as { lines?: number; code?: string };
    const cause =
      code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quotation mark is never closed' : 'a quotation mark is out of place';
    throw new InputError(cause, { where: `line ${lines ?? 1}` });
  }
  throw new InputError(`it has more rows than the limit of ${MOST_ROWS}`);
}

/** Reads CSV as spreadsheets save it: in any encoding and separator, with title rows, empty rows and loose headers. */
export function readTable<Key extends string>(bytes: Uint8Array, columns: Record<Key, Column>): Table<Key> {
  const text = decodeText(bytes);
  const specs = Object.entries(columns) as [Key, Column][];
  const keys = new Map(specs.flatMap(([key, { aliases = [] }]) => [key, ...aliases].map((name) => [plain(name), key])));
  const keyOf = (header: string): Key | undefined => keys.get(plain(header));
  const { separator, index } = findHeader(text, keyOf);
  const [header, ...body] = allLines(text, separator).slice(index);
  if (!header) throw new InputError('the file is empty');

  const positions = new Map<Key, number>();
  for (const [position, title] of header.record.entries()) {
    const key = keyOf(title);
    if (key === undefined) continue;
    if (positions.has(key))
      throw new InputError(`two columns mean "${key}". Remove one`, { where: `line ${header.info.lines}` });
    positions.set(key, position);
  }
  const missing = specs.find(([key, { required }]) => required && !positions.has(key));
  if (missing) {
    const cause = `there is no column "${missing[0]}" among: ${header.record.join(', ').slice(0, 200)}`;
    throw new InputError(cause, { where: `line ${header.info.lines}` });
  }
  const spilled = body.find(({ record }) => record.slice(header.record.length).some(Boolean));
  if (spilled) {
    const cause = `there are more cells than headers. Put quotation marks round a cell that holds "${separator}"`;
    throw new InputError(cause, { where: `line ${spilled.info.lines}` });
  }
  const layout = { positions, records: body.map(({ record }) => record) };
  return {
    found: new Set(positions.keys()),
    titles: new Map([...positions].map(([key, position]) => [key, header.record[position]])),
    ignored: header.record.filter((title) => title && keyOf(title) === undefined),
    rows: body.map(({ record, info }) => new TableRow(record, info.lines, layout)),
  };
}

export type Cell = string | number | null | undefined;

/** Lines that a spreadsheet opens as they are meant: text that starts like a formula stays text. */
function csvLines(rows: Cell[][]): string {
  const defused = (cell: Cell): Cell =>
    typeof cell === 'string' && /^(\s*[=+\-@]|[\t\r])/.test(cell) ? `'${cell}` : cell;
  return stringify(
    rows.map((row) => row.map(defused)),
    { record_delimiter: 'windows', quoted_match: /[\n\r;\t]/ },
  );
}

/** A whole file. Its mark tells Excel that it is UTF-8. */
export function csvText(rows: Cell[][]): string {
  return `\ufeff${csvLines(rows)}`;
}

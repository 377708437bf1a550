/** Well-known text: any number of geometries, over any number of lines. */
import { InputError } from '../../../common/input-error.ts';
import type { Point } from '../../../scenario/map.ts';
import { decodeText } from '../../text.ts';
import { NO_TAGS } from '../osm/extract.ts';
import { refuseVertices } from '../vertex-limit.ts';
import { systemNamed } from './coordinate-systems.ts';
import { featuresOf, type GeoFeature, type GeoFile, MOST_COLLECTION_NESTING } from './feature.ts';

const TOKEN = /\s*([A-Za-z]+|[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|\S|$)/y;

class WktReader {
  readonly file: GeoFile = { features: [] };
  private readonly text: string;
  private token = '';
  private end = 0;
  private vertices = 0;

  constructor(text: string) {
    this.text = text;
    this.advance();
  }

  readAll(): void {
    while (this.token !== '') {
      if (this.takes(';') || this.takes(',') || this.takes('"')) continue;
      if (this.takes('SRID')) {
        this.expect('=');
        const code = this.number();
        // PostGIS writes 0 for none.
        if (code > 0) this.file.system = systemNamed(`EPSG:${code}`);
      } else this.geometry(0);
    }
  }

  private advance(): void {
    TOKEN.lastIndex = this.end;
    this.token = TOKEN.exec(this.text)?.[1].toUpperCase() ?? '';
    this.end = TOKEN.lastIndex;
  }

  private refuse(reason: string): never {
    let line = 1;
    for (let at = this.text.indexOf('\n'); at >= 0 && at < this.end; at = this.text.indexOf('\n', at + 1)) line++;
    const column = this.end - this.token.length - this.text.lastIndexOf('\n', this.end - 1);
    throw new InputError(reason, { where: `line ${line}, column ${column}` });
  }

  private unexpected(wanted: string): never {
    this.refuse(`${wanted} is expected, but ${this.token ? `there is "${this.token.slice(0, 30)}"` : 'the text ends'}`);
  }

  private takes(token: string): boolean {
    const isNext = this.token === token;
    if (isNext) this.advance();
    return isNext;
  }

  private expect(token: string): void {
    if (!this.takes(token)) this.unexpected(`"${token}"`);
  }

  private isAtNumber(): boolean {
    return this.token !== '' && Number.isFinite(Number(this.token));
  }

  private number(): number {
    if (!this.isAtNumber()) this.unexpected('a number');
    const value = Number(this.token);
    this.advance();
    return value;
  }

  private list<Item>(item: () => Item): Item[] {
    if (this.takes('EMPTY')) return [];
    this.expect('(');
    const items = [item()];
    while (this.takes(',')) items.push(item());
    this.expect(')');
    return items;
  }

  /** A height and a measure may follow; the points of a multipoint may stand in brackets. */
  private point(): Point {
    const isBracketed = this.takes('(');
    const point: Point = [this.number(), this.number()];
    for (let extra = 0; extra < 2 && this.isAtNumber(); extra++) this.number();
    if (isBracketed) this.expect(')');
    refuseVertices(++this.vertices);
    return point;
  }

  private part(kind: GeoFeature['kind']): void {
    const points = (): Point[] => this.list(() => this.point());
    const parts =
      kind === 'point' ? points().map((point) => [[point]]) : [kind === 'line' ? [points()] : this.list(points)];
    for (const rings of parts) this.file.features.push(...featuresOf(kind, rings, NO_TAGS));
  }

  private geometry(depth: number): void {
    if (depth > MOST_COLLECTION_NESTING)
      this.refuse(`collections are nested deeper than the limit of ${MOST_COLLECTION_NESTING}`);
    const [, multi, type] =
      /^(MULTI)?(POINT|LINESTRING|LINEARRING|POLYGON|GEOMETRYCOLLECTION)Z?M?$/.exec(this.token) ?? [];
    if (!type) this.unexpected('a geometry such as POLYGON');
    this.advance();
    if (/^(Z|M|ZM)$/.test(this.token)) this.advance();
    const kind = type === 'POINT' ? 'point' : type === 'POLYGON' ? 'polygon' : 'line';
    if (type === 'GEOMETRYCOLLECTION') this.list(() => this.geometry(depth + 1));
    else if (multi && kind !== 'point') this.list(() => this.part(kind));
    else this.part(kind);
  }
}

export function readWkt(bytes: Uint8Array): GeoFile {
  const reader = new WktReader(decodeText(bytes));
  reader.readAll();
  return reader.file;
}

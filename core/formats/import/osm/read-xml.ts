import iconv from 'iconv-lite';
import { SaxesParser } from 'saxes';
import { InputError } from '../../../common/input-error.ts';
import type { ReportProgress } from '../../../common/progress.ts';
import { markedEncoding } from '../../text.ts';
import type { Content } from '../unpack.ts';
import { Extract, isWantedKey, keptValue, NO_TAGS } from './extract.ts';
import { addObject, type NodeReference, type OsmObject, type Position, refuseRemark } from './overpass.ts';

type Attributes = Record<string, string | undefined>;

interface OpenElement {
  name: string;
  attributes: Attributes;
  nodes: NodeReference[];
  ways: OsmObject['ways'];
  centre?: Position;
  /** Where the `<nd>` elements go: with `out geom`, a member has its own. */
  member?: NodeReference[];
  tags?: Map<string, string>;
}

const MOST_NESTING = 16;
const MOST_BYTES_WITHOUT_AN_ELEMENT = 2 ** 22;
const MOST_UNKNOWN_ELEMENTS = 1_000_000;
const OBJECTS = new Set(['node', 'way', 'relation']);

const numberOf = (text: string | undefined): number => (text?.trim() ? Number(text) : Number.NaN);

const positionOf = ({ lon, lat }: Attributes): Position | undefined =>
  lat === undefined ? undefined : [numberOf(lon), numberOf(lat)];

/** Editors keep deleted objects in the file. */
const isDeleted = ({ action, visible }: Attributes): boolean => action === 'delete' || visible === 'false';

class XmlReader {
  readonly extract = new Extract();
  private readonly parser = new SaxesParser();
  private element: OpenElement | undefined;
  private depth = 0;
  private unknownElements = 0;
  private bytesWithoutAnElement = 0;

  constructor() {
    this.parser.on('opentag', ({ name, attributes }) => this.open(name, attributes));
    this.parser.on('closetag', () => this.close());
    this.parser.on('error', ({ message }) => this.refuse(`it is not sound XML: ${message.replace(/^\d+:\d+: /, '')}`));
  }

  write(text: string): void {
    this.bytesWithoutAnElement += text.length;
    this.parser.write(text);
    if (this.bytesWithoutAnElement > MOST_BYTES_WITHOUT_AN_ELEMENT) this.refuse('an element is over the limit of 4 MB');
  }

  end(): void {
    this.parser.close();
  }

  private refuse(reason: string): never {
    throw new InputError(reason, { where: `line ${this.parser.line}` });
  }

  private open(name: string, attributes: Attributes): void {
    this.bytesWithoutAnElement = 0;
    this.depth++;
    if (this.depth > MOST_NESTING) this.refuse(`elements are nested deeper than ${MOST_NESTING}, the limit`);
    if (this.depth === 1 && name !== 'osm') this.refuse(`it is not OpenStreetMap data: it begins with <${name}>`);
    if (this.depth === 2 && OBJECTS.has(name)) this.element = { name, attributes, nodes: [], ways: [] };
    else if (this.element && name === 'tag') this.addTag(this.element, attributes);
    else if (this.element && name === 'nd') this.addNode(this.element, attributes);
    else if (this.element && name === 'member') this.addMember(this.element, attributes);
    else if (this.element && name === 'center') this.element.centre = positionOf(attributes);
    else if (name === 'remark') this.parser.on('text', refuseRemark);
    else if (++this.unknownElements > MOST_UNKNOWN_ELEMENTS) this.refuse('too much of it is not OpenStreetMap data');
  }

  private addTag(element: OpenElement, { k = '', v = '' }: Attributes): void {
    if (!isWantedKey(k)) return;
    element.tags ??= new Map();
    element.tags.set(keptValue(k), keptValue(v));
  }

  private addNode(element: OpenElement, attributes: Attributes): void {
    this.extract.countReferences(1);
    const id = attributes.ref === undefined ? undefined : numberOf(attributes.ref);
    (element.member ?? element.nodes).push({ id, at: positionOf(attributes) });
  }

  private addMember(element: OpenElement, { ref, type = 'way' }: Attributes): void {
    this.extract.countReferences(1);
    element.member = [];
    if (ref !== undefined && type === 'way') element.ways.push({ id: numberOf(ref), nodes: element.member });
  }

  private close(): void {
    if (this.depth-- !== 2 || !this.element) return;
    const { name, attributes, tags = NO_TAGS, ...parts } = this.element;
    const id = numberOf(attributes.id);
    this.element = undefined;
    if (!Number.isFinite(id)) this.refuse(`a <${name}> has no number as its id`);
    if (!isDeleted(attributes)) addObject(this.extract, { ...parts, type: name, id, tags, at: positionOf(attributes) });
  }
}

/** The declaration is not trusted: an editor that saves in another encoding leaves it as it was. */
async function encodingOf(content: Content): Promise<string> {
  const utf8 = new TextDecoder('utf-8', { fatal: true });
  let isFirst = true;
  for await (const chunk of content.chunks()) {
    const marked = isFirst ? markedEncoding(chunk) : undefined;
    if (marked) return marked;
    isFirst = false;
    try {
      utf8.decode(chunk, { stream: true });
    } catch {
      return 'windows-1252';
    }
  }
  return 'utf-8';
}

export async function readOsmXml(content: Content, progress: ReportProgress): Promise<Extract> {
  const decoder = iconv.getDecoder((await encodingOf(content)) as 'utf-8');
  const reader = new XmlReader();
  let done = 0;
  for await (const chunk of content.chunks()) {
    const text = decoder.write(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
    reader.write(done === 0 ? text.trimStart() : text);
    done += chunk.length;
    progress((0.3 * done) / content.size, 'Reading the map');
  }
  reader.end();
  return reader.extract;
}

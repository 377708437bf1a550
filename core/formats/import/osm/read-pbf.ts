/** The field numbers are those of OpenStreetMap's `fileformat.proto` and `osmformat.proto`. */
import { inflateSync } from 'node:zlib';
import { PbfReader } from 'pbf';
import { InputError, messageOf } from '../../../common/input-error.ts';
import type { ReportProgress } from '../../../common/progress.ts';
import { refuseUnpackedSize } from '../unpack.ts';
import { Extract, isWantedKey, keptValue, NO_TAGS, type Tags } from './extract.ts';

/** The format's own limit. */
const MOST_BLOCK_BYTES = 2 ** 25;
/** A block holds 8,000 objects by convention. */
const MOST_VALUES_IN_A_BLOCK = 2_000_000;
const KNOWN_FEATURES = new Set(['OsmSchema-V0.6', 'DenseNodes']);
const EMPTY = new Uint8Array();
const WAY_MEMBER = 1;

/** One level of a protocol buffer. Reading from slices keeps a false length from running past the data. */
class Message {
  private readonly positions = new Map<number, number[]>();
  private readonly reader: PbfReader;

  constructor(bytes: Uint8Array) {
    this.reader = new PbfReader(bytes);
    this.reader.readFields((field, positions, reader) => {
      const list = positions.get(field) ?? [];
      if (list.push(reader.pos) > MOST_VALUES_IN_A_BLOCK || field > 100) throw new Error('too many fields');
      positions.set(field, list);
    }, this.positions);
  }

  all(field: number): Uint8Array[] {
    return (this.positions.get(field) ?? []).map((position) => this.at(position).readBytes());
  }

  bytes(field: number): Uint8Array {
    return this.all(field)[0] ?? EMPTY;
  }

  number(field: number, fallback = 0): number {
    const position = this.positions.get(field)?.[0];
    return position === undefined ? fallback : this.at(position).readVarint(true);
  }

  signed(field: number): number {
    const position = this.positions.get(field)?.[0];
    return position === undefined ? Number.NaN : this.at(position).readSVarint();
  }

  numbers(field: number): number[] {
    return this.packed(field, (reader) => reader.readVarint());
  }

  /** Each value is stored as its difference from the last. */
  sums(field: number): number[] {
    let sum = 0;
    return this.packed(field, (reader) => {
      sum += reader.readSVarint();
      return sum;
    });
  }

  private packed(field: number, read: (reader: PbfReader) => number): number[] {
    const reader = new PbfReader(this.bytes(field));
    const values: number[] = [];
    while (reader.pos < reader.length)
      if (values.push(read(reader)) > MOST_VALUES_IN_A_BLOCK) throw new Error('too many values');
    return values;
  }

  private at(position: number): PbfReader {
    this.reader.pos = position;
    return this.reader;
  }
}

const utf8 = new TextDecoder();

class Block {
  private readonly message: Message;
  private readonly extract: Extract;
  private readonly strings: string[];
  private readonly scale: { step: number; latitude: number; longitude: number };

  constructor(message: Message, extract: Extract) {
    this.message = message;
    this.extract = extract;
    this.strings = new Message(message.bytes(1)).all(1).map((bytes) => keptValue(utf8.decode(bytes)));
    this.scale = { step: message.number(17, 100), latitude: message.number(19), longitude: message.number(20) };
  }

  read(): void {
    for (const bytes of this.message.all(2)) {
      const group = new Message(bytes);
      for (const node of group.all(1)) this.readNode(new Message(node));
      for (const dense of group.all(2)) this.readDenseNodes(new Message(dense));
      for (const way of group.all(3)) this.readWay(new Message(way));
      for (const relation of group.all(4)) this.readRelation(new Message(relation));
    }
  }

  private tags(keys: number[], values: number[]): Tags {
    const pairs = keys.map((key, at): [string, string] => [this.strings[key], this.strings[values[at]] ?? '']);
    const wanted = pairs.filter(([key]) => isWantedKey(key));
    return wanted.length > 0 ? new Map(wanted) : NO_TAGS;
  }

  private tagsOf(object: Message): Tags {
    return this.tags(object.numbers(2), object.numbers(3));
  }

  private addNode(id: number, x: number, y: number, tags: Tags): void {
    const { step, longitude, latitude } = this.scale;
    this.extract.addNode(id, (longitude + step * x) / 1e9, (latitude + step * y) / 1e9, tags);
  }

  private readNode(node: Message): void {
    this.addNode(node.signed(1), node.signed(9), node.signed(8), this.tagsOf(node));
  }

  private readDenseNodes(dense: Message): void {
    const [ys, xs, keysAndValues] = [dense.sums(8), dense.sums(9), dense.numbers(10)];
    let next = 0;
    for (const [at, id] of dense.sums(1).entries()) {
      const [keys, values]: number[][] = [[], []];
      for (; keysAndValues[next]; next += 2) {
        keys.push(keysAndValues[next]);
        values.push(keysAndValues[next + 1]);
      }
      next++;
      this.addNode(id, xs[at], ys[at], this.tags(keys, values));
    }
  }

  private readWay(way: Message): void {
    const nodes = way.sums(8);
    this.extract.countReferences(nodes.length);
    this.extract.addWay({ id: way.number(1), nodes, tags: this.tagsOf(way) });
  }

  private readRelation(relation: Message): void {
    const [members, kinds] = [relation.sums(9), relation.numbers(10)];
    this.extract.countReferences(members.length + 1);
    const ways = members.filter((_, at) => kinds[at] === WAY_MEMBER);
    this.extract.addRelation({ id: relation.number(1), ways, tags: this.tagsOf(relation) });
  }
}

function unpackedBlob(blob: Message): Uint8Array {
  if (blob.bytes(3).length > 0) return inflateSync(blob.bytes(3), { maxOutputLength: MOST_BLOCK_BYTES });
  if ([4, 5, 6, 7].some((field) => blob.bytes(field).length > 0))
    throw new InputError('it is packed by another method than zlib; save it again with the usual settings');
  return blob.bytes(1);
}

function checkFeatures(header: Message): void {
  const unknown = header
    .all(4)
    .map((bytes) => utf8.decode(bytes))
    .find((feature) => !KNOWN_FEATURES.has(feature));
  if (unknown !== undefined) throw new InputError(`it needs "${unknown}", which a plain extract does not`);
}

function blobAt(bytes: Uint8Array, start: number): { kind: string; data: Uint8Array; end: number } {
  const headerEnd = start + 4 + new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(start);
  if (headerEnd > bytes.length) throw new Error('a block runs past the end');
  const header = new Message(bytes.subarray(start + 4, headerEnd));
  const end = headerEnd + header.number(3);
  if (end > bytes.length || end <= headerEnd) throw new Error('a block runs past the end');
  return { kind: utf8.decode(header.bytes(1)), data: unpackedBlob(new Message(bytes.subarray(headerEnd, end))), end };
}

export function readOsmPbf(bytes: Uint8Array, progress: ReportProgress): Extract {
  const extract = new Extract();
  let unpacked = 0;
  for (let start = 0; start < bytes.length; ) {
    progress((0.3 * start) / bytes.length, 'Reading the map');
    try {
      const { kind, data, end } = blobAt(bytes, start);
      unpacked += data.length;
      refuseUnpackedSize(unpacked);
      if (kind === 'OSMHeader') checkFeatures(new Message(data));
      if (kind === 'OSMData') new Block(new Message(data), extract).read();
      start = end;
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(`the PBF data is damaged or cut short (${messageOf(error)})`, { where: `byte ${start}` });
    }
  }
  return extract;
}

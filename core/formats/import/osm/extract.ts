import { InputError } from '../../../common/input-error.ts';
import { LIMITS } from '../../../scenario/limits.ts';

export type Tags = ReadonlyMap<string, string>;

interface OsmNode {
  id: number;
  tags: Tags;
}

export interface OsmWay {
  id: number;
  nodes: number[];
  tags: Tags;
}

export interface OsmRelation {
  id: number;
  /** Its members that are ways. */
  ways: number[];
  tags: Tags;
}

export const NO_TAGS: Tags = new Map();

const KEYS = new Set(
  `access addr:country addr:housenumber addr:street amenity area barrier bridge building building:levels conveying
  craft door elevator entrance foot height highway incline indoor layer leisure level location locked min_height motorroad name
  office opening_hours parking place public_transport railway repeat_on room shop stairs tourism tunnel type width`.split(
    /\s+/,
  ),
);
const MOST_REFERENCES = 4 * LIMITS.vertices;
const MOST_TAGGED = LIMITS.vertices / 2;
/** OpenStreetMap's own limit. */
const LONGEST_VALUE = 255;

/** Readers drop every other tag at once, which is most of a file. */
export const isWantedKey = (key: string): boolean => KEYS.has(key);

/** A copy, since a slice of a string would keep the whole block that it was read from alive. */
export const keptValue = (value: string): string => Buffer.from(value.slice(0, LONGEST_VALUE)).toString();

export function refuseOver(count: number, limit: number, things: string): void {
  if (count > limit)
    throw new InputError(`it has more than ${limit.toLocaleString('en')} ${things}, the limit; cut out a smaller area`);
}

/** What an import needs of an OpenStreetMap file, in whatever order the file gives it. */
export class Extract {
  readonly longitudes: number[] = [];
  readonly latitudes: number[] = [];
  readonly indexOfNode = new Map<number, number>();
  readonly taggedNodes = new Map<number, OsmNode>();
  readonly ways = new Map<number, OsmWay>();
  readonly multipolygons = new Map<number, OsmRelation>();
  /** Of ways and relations, from Overpass's `out center`. */
  readonly centres: { type: string; id: number; at: [number, number]; tags: Tags }[] = [];
  nodesOffTheEarth = 0;
  private readonly nodeByPosition = new Map<string, number>();
  private lastUnnamed = 0;
  private readonly firstUnnamed: number;
  private references = 0;
  private elements = 0;

  /** Objects that have no id are numbered from `firstUnnamed` on: by default, above all of OpenStreetMap's own. */
  constructor(firstUnnamed = 2 ** 40) {
    this.firstUnnamed = firstUnnamed;
  }

  addNode(id: number, longitude: number, latitude: number, tags: Tags): void {
    refuseOver(++this.elements, LIMITS.vertices, 'nodes and ways');
    if (!(Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90)) {
      this.nodesOffTheEarth++;
      return;
    }
    this.indexOfNode.set(id, this.longitudes.length);
    this.longitudes.push(longitude);
    this.latitudes.push(latitude);
    if (tags.size > 0) this.taggedNodes.set(id, { id, tags });
    this.checkTagged();
  }

  addWay(way: OsmWay): void {
    refuseOver(++this.elements, LIMITS.vertices, 'nodes and ways');
    // Overpass repeats an object without its tags, or without its nodes.
    const { nodes, tags } = this.ways.get(way.id) ?? way;
    this.ways.set(way.id, {
      id: way.id,
      nodes: way.nodes.length > 0 ? way.nodes : nodes,
      tags: way.tags.size > 0 ? way.tags : tags,
    });
    this.checkTagged();
  }

  /** For a file that gives positions and no ids. Ways through one position share the node there. */
  nodeAt(longitude: number, latitude: number, tags = NO_TAGS): number {
    const key = `${longitude} ${latitude}`;
    const known = this.nodeByPosition.get(key);
    const id = known ?? this.unnamedId();
    if (known === undefined || tags.size > 0) this.addNode(id, longitude, latitude, tags);
    this.nodeByPosition.set(key, id);
    return id;
  }

  addUnnamedWay(nodes: number[], tags = NO_TAGS): number {
    const id = this.unnamedId();
    this.addWay({ id, nodes, tags });
    return id;
  }

  unnamedId(): number {
    return this.firstUnnamed + ++this.lastUnnamed;
  }

  /** An outline of which only the centre is known becomes a point. */
  settleCentres(): void {
    for (const { type, id, at, tags } of this.centres.splice(0)) {
      const ways = type === 'way' ? [id] : (this.multipolygons.get(id)?.ways ?? []);
      if (ways.some((way) => this.ways.get(way)?.nodes.some((node) => this.indexOfNode.has(node)))) continue;
      (type === 'way' ? this.ways : this.multipolygons).delete(id);
      this.addNode(this.unnamedId(), ...at, tags);
    }
  }

  addRelation(relation: OsmRelation): void {
    if (relation.tags.get('type') === 'multipolygon') this.multipolygons.set(relation.id, relation);
    this.checkTagged();
  }

  /** Readers call it as they go, so that one endless way is refused before it ends. */
  countReferences(count: number): void {
    this.references += count;
    refuseOver(this.references, MOST_REFERENCES, 'references to nodes and ways');
  }

  private checkTagged(): void {
    refuseOver(this.taggedNodes.size + this.ways.size + this.multipolygons.size, MOST_TAGGED, 'ways and tagged nodes');
  }
}

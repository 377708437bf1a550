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
  `access addr:country addr:housenumber addr:street amenity area bridge building building:levels craft
  entrance foot highway layer leisure level location min_height motorroad name office opening_hours place
  public_transport railway shop tourism tunnel type width`.split(/\s+/),
);
const MOST_REFERENCES = 4 * LIMITS.vertices;
const MOST_TAGGED = LIMITS.vertices / 2;
/** OpenStreetMap's own limit. */
const LONGEST_VALUE = 255;

/** Readers drop every other tag at once, which is most of a file. */
export const isWantedKey = (key: string): boolean => KEYS.has(key);

/** A copy, since a slice of a string would keep the whole block that it was read from alive. */
export const keptValue = (value: string): string => Buffer.from(value.slice(0, LONGEST_VALUE)).toString();

function refuseOver(count: number, limit: number, things: string): void {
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
  nodesOffTheEarth = 0;
  private references = 0;
  private elements = 0;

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
    this.ways.set(way.id, way);
    this.checkTagged();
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

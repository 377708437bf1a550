/** An extract's nodes, ways and relations as points, lines and shapes in metres. */

import { roundedToCentimetre } from '../../../common/geometry.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point, Ring } from '../../../scenario/map.ts';
import type { Projection } from '../../projection.ts';
import { polygonsOfNested } from '../nested-rings.ts';
import type { Notes } from '../report.ts';
import type { Extract, OsmRelation, OsmWay, Tags } from './extract.ts';

export interface Vertex {
  node: number;
  at: Point;
}

export interface Feature {
  /** Such as `way-123`. */
  id: string;
  tags: Tags;
}

export interface PointFeature extends Feature {
  at: Point;
}

export interface LineFeature extends Feature {
  vertices: Vertex[];
}

export interface ShapeFeature extends Feature {
  shapes: Polygon[];
  /** Of all its rings. */
  vertices: Vertex[];
}

/** A node further from the middle than this is a slip, or the far end of a ferry route or a border. */
const FARTHEST_METRES = 100_000;

const isClosed = (nodes: number[]): boolean => nodes.length > 3 && nodes[0] === nodes.at(-1);

/** Joins lists of nodes end to end. None, unless all close: without its outline, a hole would pass for one. */
function ringsFrom(parts: number[][]): number[][] {
  const byEnd = new Map<number | undefined, number[][]>();
  for (const part of parts) for (const end of [part[0], part.at(-1)]) byEnd.set(end, [...(byEnd.get(end) ?? []), part]);
  const unused = new Set(parts);
  const rings: number[][] = [];
  for (const first of unused) {
    const ring = [...first];
    unused.delete(first);
    while (!isClosed(ring)) {
      const next = byEnd.get(ring.at(-1))?.find((part) => unused.has(part));
      if (!next) break;
      unused.delete(next);
      for (const node of (next[0] === ring.at(-1) ? next : [...next].reverse()).slice(1)) ring.push(node);
    }
    if (!isClosed(ring)) return [];
    rings.push(ring);
  }
  return rings;
}

export class Features {
  private readonly extract: Extract;
  private readonly projection: Projection;
  private readonly notes: Notes;

  constructor(extract: Extract, projection: Projection, notes: Notes) {
    this.extract = extract;
    this.projection = projection;
    this.notes = notes;
  }

  tagsOfNode(node: number): Tags | undefined {
    return this.extract.taggedNodes.get(node)?.tags;
  }

  points(isWanted: (tags: Tags) => unknown): PointFeature[] {
    return [...this.extract.taggedNodes.values()].flatMap(({ id, tags }) => {
      const vertex = isWanted(tags) ? this.vertex(id) : undefined;
      return vertex ? [{ id: `node-${id}`, tags, at: vertex.at }] : [];
    });
  }

  /** A way is split where nodes are missing: joining across the gap would invent a street. */
  lines(isWanted: (tags: Tags, isRing: boolean) => unknown): LineFeature[] {
    return this.ways(isWanted).flatMap(({ id, nodes, tags }) => {
      const pieces: Vertex[][] = [[]];
      for (const vertex of nodes.map((node) => this.vertex(node))) {
        if (vertex) pieces[pieces.length - 1].push(vertex);
        else pieces.push([]);
      }
      if (pieces.length > 1) this.notes.repaired.addOne('ways with missing nodes, split at the gap', `way ${id}`);
      return pieces
        .filter((vertices) => vertices.length > 1)
        .map((vertices, piece) => ({ id: piece === 0 ? `way-${id}` : `way-${id}-${piece + 1}`, tags, vertices }));
    });
  }

  shapes(isWanted: (tags: Tags, isRelation: boolean) => unknown): ShapeFeature[] {
    const ways = this.ways((tags, isRing) => isRing && isWanted(tags, false));
    const relations = [...this.extract.multipolygons.values()].filter(({ tags }) => isWanted(tags, true));
    return [
      ...ways.flatMap(({ id, nodes, tags }) => this.shape(`way-${id}`, tags, [nodes])),
      ...relations.flatMap((relation) => this.shape(`relation-${relation.id}`, relation.tags, this.ringsOf(relation))),
    ];
  }

  private ways(isWanted: (tags: Tags, isRing: boolean) => unknown): OsmWay[] {
    return [...this.extract.ways.values()].filter(({ tags, nodes }) => isWanted(tags, isClosed(nodes)));
  }

  private ringsOf(relation: OsmRelation): number[][] {
    const parts = [...new Set(relation.ways)].map((id) => this.extract.ways.get(id)?.nodes ?? []);
    return parts.every((nodes) => nodes.length > 1) ? ringsFrom(parts) : [];
  }

  private shape(id: string, tags: Tags, nodeRings: number[][]): ShapeFeature[] {
    const found = nodeRings.map((nodes) => nodes.slice(1).map((node) => this.vertex(node)));
    const whole = found.flat().every(Boolean) ? (found as Vertex[][]) : [];
    const rings = whole.map((ring): Ring => ring.map(({ at }) => at));
    const shapes = rings.length === 1 ? [{ outline: rings[0], holes: [] }] : polygonsOfNested(rings);
    if (shapes.length > 0) return [{ id, tags, shapes, vertices: whole.flat() }];
    this.notes.leftOut.addOne('outlines with missing nodes or ways', id.replace('-', ' '));
    return [];
  }

  private vertex(node: number): Vertex | undefined {
    const index = this.extract.indexOfNode.get(node);
    if (index === undefined) return undefined;
    const [x, y] = this.projection.toMetres(this.extract.longitudes[index], this.extract.latitudes[index]);
    return Math.hypot(x, y) > FARTHEST_METRES
      ? undefined
      : { node, at: [roundedToCentimetre(x), roundedToCentimetre(y)] };
  }
}

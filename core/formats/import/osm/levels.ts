/** Decides which bridges and tunnels need a floor of their own, and how far it must reach. */

import { distanceBetween, pointBetween } from '../../../common/geometry.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point } from '../../../scenario/map.ts';
import { groupsOf } from '../groups.ts';
import { PolygonIndex, SegmentIndex, segmentsOf } from '../segment-index.ts';
import type { Vertex } from './features.ts';
import { pathOf, type Way, waysByNode } from './network.ts';

const SAMPLE_METRES = 1.5;
/** Past this many samples on one stretch they are spread out, so that a stray node costs no time. */
const MOST_SAMPLES = 200;
/** This near to where a bridge lands, other ways meet it rather than pass under it. */
const LANDING_METRES = 2.5;
const GAP_METRES = 1;
const LONGEST_EXTENSION_METRES = 25;
/** Numbers for new nodes, below any that an editor gives. */
const FIRST_NEW_NODE = -(2 ** 50);

interface Sample {
  at: Point;
  /** The position of the vertex before it. */
  after: number;
}

function samplesOf(vertices: Vertex[]): Sample[] {
  return vertices.slice(1).flatMap(({ at: to }, after) => {
    const from = vertices[after].at;
    const count = Math.min(MOST_SAMPLES, Math.ceil(distanceBetween(from, to) / SAMPLE_METRES));
    return Array.from({ length: count }, (_, step) => ({ at: pointBetween(from, to, (step + 0.5) / count), after }));
  });
}

const indexOfLines = (ways: Way[]): SegmentIndex<Way> =>
  new SegmentIndex(ways.flatMap((way) => (way.shapes ? [] : segmentsOf(way, pathOf(way)))));

class Levels {
  readonly ways: Set<Way>;
  private readonly byNode: Map<number, Way[]>;
  private readonly lines: SegmentIndex<Way>;
  private readonly covers: PolygonIndex<Polygon & { level: number }>;
  private nextNode = FIRST_NEW_NODE;

  constructor(ways: Way[], buildings: Polygon[]) {
    this.ways = new Set(ways);
    this.byNode = waysByNode(ways);
    this.lines = indexOfLines(ways);
    const squares = ways.flatMap(({ shapes = [], level }) => shapes.map((shape) => ({ ...shape, level })));
    this.covers = new PolygonIndex([...squares, ...buildings.map((shape) => ({ ...shape, level: 0 }))]);
  }

  /** Ways off the ground that hang together on one level. */
  structures(): Way[][] {
    const links = [...this.byNode.values()].flatMap((meeting) =>
      meeting.flatMap(({ level }) => (level === 0 ? [] : [meeting.filter((way) => way.level === level)])),
    );
    return groupsOf(
      [...this.ways].filter(({ level }) => level !== 0),
      links,
    );
  }

  settle(structure: Way[]): void {
    const { level } = structure[0];
    const vertices = structure.flatMap((way) => way.vertices);
    const landings = vertices.filter(({ node }) => this.byNode.get(node)?.some((way) => way.level !== level));
    const landingIndex = new SegmentIndex(landings.map(({ at }) => ({ owner: at, from: at, to: at })));
    const samples = structure
      .flatMap((way) => samplesOf(way.vertices))
      .filter(({ at }) => landingIndex.within(at, LANDING_METRES).length === 0);
    const passed = samples.flatMap(({ at }) => this.lines.within(at, SAMPLE_METRES).map(({ owner }) => owner));
    const crossed = new Set(passed.filter((way) => way.level !== level));
    const isCovered = ({ at }: Sample): boolean => this.covers.holding(at).some((cover) => cover.level !== level);
    if (crossed.size > 0) for (const landing of landings) this.extendFrom(landing, level, crossed);
    else if (!(structure.some((way) => way.isBuilt) && samples.some(isCovered)))
      for (const way of structure) this.replace(way, [{ ...way, level: 0 }]);
  }

  private replace(way: Way, others: Way[]): void {
    if (this.ways.delete(way)) for (const other of others) this.ways.add(other);
  }

  /** A street is wider than its line, so the end of an approach would run into the street that the bridge crosses. */
  private extendFrom(landing: Vertex, level: number, crossed: Set<Way>): void {
    for (const way of this.byNode.get(landing.node) ?? []) {
      if (way.level !== 0 || way.shapes || way.isSteps || crossed.has(way)) continue;
      const vertices = way.vertices[0].node === landing.node ? way.vertices : [...way.vertices].reverse();
      const isClear = (at: Point): boolean =>
        this.lines
          .within(at, LONGEST_EXTENSION_METRES)
          .every(
            ({ owner, metres }) =>
              !crossed.has(owner) || metres > (owner.widthMetres + way.widthMetres) / 2 + GAP_METRES,
          );
      if (vertices[0].node !== landing.node || isClear(landing.at)) continue;
      const clear = samplesOf(vertices)
        .slice(0, LONGEST_EXTENSION_METRES / SAMPLE_METRES)
        .find(({ at }) => isClear(at));
      if (!clear) continue;
      const cut: Vertex = {
        node: this.nextNode--,
        at: clear.at.map((metres) => Math.round(metres * 100) / 100) as Point,
      };
      this.replace(way, [
        { ...way, level, vertices: [...vertices.slice(0, clear.after + 1), cut] },
        { ...way, vertices: [cut, ...vertices.slice(clear.after + 1)] },
      ]);
    }
  }
}

/** A bridge over nothing but a river, like a tunnel under nothing but a railway, stays on the ground. */
export function settleLevels(ways: Way[], buildings: Polygon[]): Way[] {
  const levels = new Levels(ways, buildings);
  for (const structure of levels.structures()) levels.settle(structure);
  return [...levels.ways];
}

import { projectionAround } from '../formats/projection.ts';
import type { Point } from '../scenario/map.ts';

export type TagList = Record<string, string | undefined>;

export const WRITTEN_ORIGIN = { longitude: 10, latitude: 50 };

const escaped = (text: string): string => text.replaceAll(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const tagsXml = (tags: TagList): string =>
  Object.entries(tags)
    .map(([key, value]) => (value === undefined ? '' : `<tag k="${key}" v="${escaped(value)}"/>`))
    .join('');

/** Writes OpenStreetMap XML from points in metres. Ways through one point share a node. */
export class OsmWriter {
  private readonly projection = projectionAround(WRITTEN_ORIGIN);
  private readonly nodes = new Map<string, { id: number; at: Point; tags: TagList }>();
  private readonly ways: string[] = [];
  private readonly relations: string[] = [];

  node(at: Point, tags: TagList = {}): number {
    const key = at.map((metres) => Math.round(metres * 100)).join();
    const id = this.nodes.get(key)?.id ?? this.nodes.size + 1;
    this.nodes.set(key, { id, at, tags: { ...this.nodes.get(key)?.tags, ...tags } });
    return id;
  }

  /** A number in place of a point refers to a node, which need not exist. */
  way(points: (Point | number)[], tags: TagList = {}): number {
    const nodes = points.map((point) => `<nd ref="${typeof point === 'number' ? point : this.node(point)}"/>`);
    return this.ways.push(`<way id="${this.ways.length + 1}">${nodes.join('')}${tagsXml(tags)}</way>`);
  }

  ring(points: Point[], tags: TagList = {}): number {
    return this.way([...points, points[0]], tags);
  }

  multipolygon(ways: number[], tags: TagList): void {
    const members = ways.map((way) => `<member type="way" ref="${way}" role=""/>`).join('');
    const content = members + tagsXml({ type: 'multipolygon', ...tags });
    this.relations.push(`<relation id="${this.relations.length + 1}">${content}</relation>`);
  }

  xml(): string {
    const nodes = [...this.nodes.values()].map(({ id, at, tags }) => {
      const [lon, lat] = this.projection.toDegrees(at).map((degrees) => degrees.toFixed(7));
      return `<node id="${id}" lat="${lat}" lon="${lon}">${tagsXml(tags)}</node>`;
    });
    const head = ['<?xml version="1.0" encoding="UTF-8"?>', '<osm version="0.6" generator="Footfall">'];
    return [...head, ...nodes, ...this.ways, ...this.relations, '</osm>\n'].join('\n');
  }
}

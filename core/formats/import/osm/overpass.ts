/** Objects as Overpass writes them: with `out geom` they carry their nodes' positions, and with `out center` only one. */
import { InputError } from '../../../common/input-error.ts';
import { type Extract, NO_TAGS, type Tags } from './extract.ts';

export type Position = [longitude: number, latitude: number];

export interface NodeReference {
  id?: number;
  at?: Position;
}

export interface OsmObject {
  type: string;
  id: number;
  tags: Tags;
  at?: Position;
  centre?: Position;
  nodes: NodeReference[];
  /** A relation's members. */
  ways: { id: number; nodes: NodeReference[] }[];
}

/** A query that fails half way still gives a well-formed file. */
export function refuseRemark(remark: string): void {
  if (/runtime error/i.test(remark))
    throw new InputError(`Overpass did not finish it ("${remark.trim().slice(0, 120)}"). Ask for a smaller area`);
}

function idsOf(extract: Extract, nodes: NodeReference[]): number[] {
  return nodes.map(({ id, at }) => {
    if (id === undefined) return at ? extract.nodeAt(...at) : Number.NaN;
    if (at && !extract.indexOfNode.has(id)) extract.addNode(id, ...at, NO_TAGS);
    return id;
  });
}

export function addObject(extract: Extract, { type, id, tags, at, centre, nodes, ways }: OsmObject): void {
  if (type === 'node') extract.addNode(id, ...(at ?? ([Number.NaN, Number.NaN] as Position)), tags);
  else if (type === 'way') extract.addWay({ id, nodes: idsOf(extract, nodes), tags });
  else if (type === 'relation') {
    const members = ways.map((way) =>
      way.nodes.length > 0 ? extract.addUnnamedWay(idsOf(extract, way.nodes)) : way.id,
    );
    extract.addRelation({ id, ways: members, tags });
  }
  if (centre && tags.size > 0) extract.centres.push({ type, id, at: centre, tags });
}

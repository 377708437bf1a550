/** Overpass's JSON, and that of OpenStreetMap's own API. */
import { InputError } from '../../../common/input-error.ts';
import { type Fields, isFields } from '../../../common/json-values.ts';
import { LIMITS } from '../../../scenario/limits.ts';
import { Extract, isWantedKey, keptValue, refuseOver, type Tags } from './extract.ts';
import { addObject, type Position, refuseRemark } from './overpass.ts';

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const numberOf = (value: unknown): number => (typeof value === 'number' ? value : Number.NaN);
const positionOf = (value: unknown): Position | undefined =>
  isFields(value) && 'lat' in value ? [numberOf(value.lon), numberOf(value.lat)] : undefined;

function tagsOf(tags: unknown): Tags {
  const entries = Object.entries(isFields(tags) ? tags : {});
  return new Map(entries.flatMap(([key, value]) => (isWantedKey(key) ? [[key, keptValue(String(value))]] : [])));
}

/** Parsing takes five times the file's size, so the objects are counted first. */
export function refuseLargeOsmJson(bytes: Uint8Array): void {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!text.subarray(0, 4096).includes('"elements"')) return;
  let count = 0;
  for (let at = text.indexOf('"id"'); at >= 0; at = text.indexOf('"id"', at + 4)) count++;
  refuseOver(count, LIMITS.vertices, 'nodes and ways');
}

export const isOsmJson = (root: unknown): root is Fields & { elements: unknown[] } =>
  isFields(root) && Array.isArray(root.elements) && root.type !== 'FeatureCollection';

export function readOsmJson({ elements, remark }: Fields & { elements: unknown[] }): Extract {
  const extract = new Extract();
  if (typeof remark === 'string') refuseRemark(remark);
  for (const [index, element] of elements.entries()) {
    if (!isFields(element) || !Number.isFinite(element.id))
      throw new InputError('an element with a number as its id is expected', { where: `elements[${index}]` });
    const [ids, positions] = [listOf(element.nodes), listOf(element.geometry)];
    const members = listOf(element.members)
      .filter(isFields)
      .filter(({ type }) => type === 'way');
    extract.countReferences(Math.max(ids.length, positions.length) + members.length);
    addObject(extract, {
      type: typeof element.type === 'string' ? element.type : '',
      id: numberOf(element.id),
      tags: tagsOf(element.tags),
      at: positionOf(element),
      centre: positionOf(element.center),
      nodes: Array.from({ length: Math.max(ids.length, positions.length) }, (_, step) => ({
        id: step < ids.length ? numberOf(ids[step]) : undefined,
        at: positionOf(positions[step]),
      })),
      ways: members.map(({ ref, geometry }) => ({
        id: numberOf(ref),
        nodes: listOf(geometry).map((at) => ({ at: positionOf(at) })),
      })),
    });
  }
  return extract;
}

import { InputError } from '../../../common/input-error.ts';
import { type Fields, isFields } from '../../../common/json-values.ts';
import type { Point } from '../../../scenario/map.ts';
import { jsonFromBytes } from '../../json.ts';
import { NO_TAGS, type Tags } from '../osm/extract.ts';
import { refuseVertices } from '../vertex-limit.ts';
import { featuresOf, type GeoFeature, type GeoFile } from './feature.ts';

const KINDS = new Map<unknown, GeoFeature['kind']>([
  ['Point', 'point'],
  ['LineString', 'line'],
  ['Polygon', 'polygon'],
]);

function listAt(value: unknown, where: string): unknown[] {
  if (!Array.isArray(value)) throw new InputError('a list is expected', { where });
  return value;
}

/** Some converters of OpenStreetMap data put the tags one level down. */
function tagsOf(properties: unknown): Tags {
  if (!isFields(properties)) return NO_TAGS;
  const entries = Object.entries({ ...properties, ...(isFields(properties.tags) && properties.tags) });
  return new Map(
    entries.flatMap(([key, value]) =>
      ['string', 'number', 'boolean'].includes(typeof value)
        ? [[key.toLowerCase(), String(value).trim().slice(0, 1000).normalize('NFC')] as const]
        : [],
    ),
  );
}

class GeoJsonReader {
  readonly features: GeoFeature[] = [];
  private vertices = 0;

  read(object: unknown, path: string, tags: Tags): void {
    const field = (name: string): string => (path ? `${path}.${name}` : name);
    if (!isFields(object)) throw new InputError('a GeoJSON object is expected', { where: path });
    const children =
      object.type === 'FeatureCollection'
        ? 'features'
        : object.type === 'GeometryCollection'
          ? 'geometries'
          : undefined;
    if (children) {
      for (const [index, child] of listAt(object[children], field(children)).entries())
        this.read(child, `${field(children)}[${index}]`, tags);
    } else if (object.type !== 'Feature') this.geometry(object, field, tags);
    else if (object.geometry) this.read(object.geometry, field('geometry'), tagsOf(object.properties));
  }

  private geometry({ type, coordinates }: Fields, field: (name: string) => string, tags: Tags): void {
    const name = typeof type === 'string' ? type : '';
    const kind = KINDS.get(name.replace(/^Multi/, ''));
    if (!kind)
      throw new InputError(
        name ? `"${name.slice(0, 40)}" is no type of GeoJSON` : 'it is missing, so this is not GeoJSON',
        { where: field('type') },
      );
    const where = field('coordinates');
    for (const part of name.startsWith('Multi') ? listAt(coordinates, where) : [coordinates]) {
      const rings = kind === 'polygon' ? listAt(part, where) : kind === 'line' ? [part] : [[part]];
      const points = rings.map((ring) => listAt(ring, where).map((position) => this.point(position, where)));
      this.features.push(...featuresOf(kind, points, tags));
    }
  }

  private point(position: unknown, where: string): Point {
    const [x, y] = Array.isArray(position) ? position : [];
    if (!Number.isFinite(x) || !Number.isFinite(y))
      throw new InputError('a position must be two numbers, or three', { where });
    refuseVertices(++this.vertices);
    return [x, y];
  }
}

/** Older files name their coordinate system. */
function systemOf(root: unknown): number | undefined {
  const name =
    isFields(root) && isFields(root.crs) && isFields(root.crs.properties) ? root.crs.properties.name : undefined;
  if (typeof name !== 'string') return undefined;
  return /CRS84/i.test(name) ? 4326 : Number(/EPSG:+(\d{4,6})/i.exec(name)?.[1]) || undefined;
}

export function readGeoJson(bytes: Uint8Array): GeoFile {
  const root = jsonFromBytes(bytes);
  if (isFields(root) && 'footfall' in root && !('type' in root))
    throw new InputError('it is a scenario already. Open it instead');
  const reader = new GeoJsonReader();
  reader.read(root, '', NO_TAGS);
  return { features: reader.features, system: systemOf(root) };
}

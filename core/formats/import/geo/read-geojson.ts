import { InputError } from '../../../common/input-error.ts';
import { type Fields, isFields } from '../../../common/json-values.ts';
import type { Point } from '../../../scenario/map.ts';
import { NO_TAGS, type Tags } from '../osm/extract.ts';
import { refuseVertices } from '../vertex-limit.ts';
import { systemNamed } from './coordinate-systems.ts';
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

/** A list is joined as OpenStreetMap joins values. IMDF gives names by language, and refers to a feature by an object. */
function textOf(value: unknown, depth = 0): string | undefined {
  if (['string', 'number', 'boolean'].includes(typeof value))
    return String(value).trim().slice(0, 1000).normalize('NFC');
  if (depth > 1) return undefined;
  if (Array.isArray(value))
    return value
      .slice(0, 200)
      .flatMap((item) => textOf(item, depth + 1) ?? [])
      .join(';');
  return isFields(value) ? textOf(value.id ?? value.en ?? Object.values(value)[0], 2) : undefined;
}

/** Some converters of OpenStreetMap data put the tags one level down. */
function tagsOf({ properties, feature_type: type, id }: Fields): Tags {
  const own = isFields(properties) ? properties : {};
  const entries = Object.entries({
    ...own,
    ...(isFields(own.tags) && own.tags),
    ...(type !== undefined && { feature_type: type, id }),
  });
  return new Map(
    entries.flatMap(([key, value]) => {
      const text = textOf(value);
      return text === undefined ? [] : [[key.toLowerCase(), text] as const];
    }),
  );
}

class GeoJsonReader {
  readonly features: GeoFeature[] = [];
  readonly records: Tags[] = [];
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
    else if (object.geometry) this.read(object.geometry, field('geometry'), tagsOf(object));
    else this.records.push(tagsOf(object));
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
function systemOf(root: unknown): string | undefined {
  const crs = isFields(root) ? root.crs : undefined;
  const { name, href, code } = isFields(crs) && isFields(crs.properties) ? crs.properties : { name: crs };
  const text = textOf(name ?? href) ?? (code === undefined ? undefined : `EPSG:${textOf(code)}`);
  return text ? systemNamed(text) : undefined;
}

export function readGeoJson(root: unknown): GeoFile {
  if (isFields(root) && 'footfall' in root && !('type' in root))
    throw new InputError('it is a scenario already. Open it instead');
  const reader = new GeoJsonReader();
  reader.read(root, '', NO_TAGS);
  return { features: reader.features, records: reader.records, system: systemOf(root) };
}

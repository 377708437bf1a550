/** From WKT's and GeoJSON's features to a site: a town, the inside of a building, or a plain plan. */
import { boundsOf } from '../../../common/geometry.ts';
import { InputError } from '../../../common/input-error.ts';
import type { GeoOrigin, Point } from '../../../scenario/map.ts';
import { originAmong, projectionAround } from '../../projection.ts';
import type { Job, Site } from '../job.ts';
import { Extract, NO_TAGS } from '../osm/extract.ts';
import { placeTypeOf } from '../osm/place-tags.ts';
import { OSM_CREDIT, siteOfExtract } from '../osm/town.ts';
import { isWay } from '../osm/way-tags.ts';
import type { Figure } from '../plan/drawing.ts';
import { siteOfDrawing } from '../plan/plan.ts';
import { placing, settleUnits, sizeOf } from '../units.ts';
import { type GeoFeature, type GeoFile, levelsOf } from './feature.ts';
import { indoorSite } from './indoor.ts';

/** No plan is under half a metre across, and no town over half a degree. */
const WIDEST_DEGREES = 0.5;
const DEGREE_SYSTEMS = [4326, 4258, 4269];
const WEB_MERCATOR = { systems: [3857, 900913], radiusMetres: 6_378_137 };
const LAYER_KEYS = ['layer', 'role', 'kind', 'type', 'category', 'class'];

const pointsOf = (features: GeoFeature[]): Point[] =>
  features.flatMap(({ outline, holes }) => [...outline, ...holes.flat()]);

const moved = (features: GeoFeature[], move: (point: Point) => Point): GeoFeature[] =>
  features.map((feature) => ({
    ...feature,
    outline: feature.outline.map(move),
    holes: feature.holes.map((hole) => hole.map(move)),
  }));

function fromWebMercator(point: Point): Point {
  const [x, y] = point.map((metres) => metres / WEB_MERCATOR.radiusMetres);
  return [(x * 180) / Math.PI, (Math.atan(Math.sinh(y)) * 180) / Math.PI];
}

/** Undefined if they are in lengths. */
function inDegrees({ features, system }: GeoFile, job: Job): GeoFeature[] | undefined {
  if (job.options.units) return undefined;
  if (system && WEB_MERCATOR.systems.includes(system)) return moved(features, fromWebMercator);
  const points = pointsOf(features);
  const isOnEarth = points.every(([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 90);
  const isDegrees = system ? DEGREE_SYSTEMS.includes(system) : sizeOf(boundsOf(points)) < WIDEST_DEGREES;
  return isOnEarth && isDegrees ? features : undefined;
}

/** Ways through one point share a node there, as they did before they were exported. */
function extractOf(features: GeoFeature[]): Extract {
  const [extract, nodes] = [new Extract(), new Map<string, number>()];
  const nodeAt = (point: Point, tags = NO_TAGS): number => {
    const id = nodes.get(`${point}`) ?? nodes.size + 1;
    if (id > nodes.size || tags.size > 0) extract.addNode(id, point[0], point[1], tags);
    nodes.set(`${point}`, id);
    return id;
  };
  const way = (points: Point[], tags = NO_TAGS): number => {
    const id = extract.ways.size + 1;
    extract.addWay({ id, nodes: points.map((point) => nodeAt(point)), tags });
    return id;
  };
  for (const [id, { kind, outline, holes, tags }] of features.entries()) {
    if (kind === 'point') nodeAt(outline[0], tags);
    else if (kind === 'line') way(outline, tags);
    else {
      const ways = [outline, ...holes].map((ring) => way([...ring, ring[0]]));
      extract.addRelation({ id, ways, tags: new Map([...tags, ['type', 'multipolygon']]) });
    }
  }
  return extract;
}

function figuresOf(features: GeoFeature[]): Figure[] {
  const hasPolygons = features.some(({ kind }) => kind === 'polygon');
  const usualLayers = { point: 'points', line: hasPolygons ? 'walls' : 'paths', polygon: 'polygons' };
  return features.flatMap(({ kind, outline, holes, tags }) => {
    const keys = kind === 'point' ? ['layer', 'role'] : LAYER_KEYS;
    const layer = keys.map((key) => tags.get(key)).find((name) => name && !/^-?\d+$/.test(name)) ?? usualLayers[kind];
    const [isClosed, width] = [
      kind === 'polygon' && outline.length > 2,
      Number(tags.get('width') ?? tags.get('thickness')),
    ];
    const about = {
      name: tags.get('name'),
      type: placeTypeOf(tags) ?? tags.get('type'),
      hours: tags.get('opening_hours') ?? tags.get('hours'),
    };
    const figure = {
      layer,
      points: outline,
      holes,
      isClosed,
      isFilled: isClosed,
      ...(width > 0 && { width }),
      ...about,
    };
    return levelsOf(tags).map((level) => ({ ...figure, level }));
  });
}

function inMetres(features: GeoFeature[], job: Job, isProjected: boolean): GeoFeature[] {
  const bounds = boundsOf(pointsOf(features));
  return moved(features, placing(job, bounds, isProjected ? 1 : settleUnits(job, { bounds })));
}

export function siteOfGeoFile(file: GeoFile, job: Job): Site {
  if (file.features.length === 0) throw new InputError('it holds no geometry');
  const degrees = inDegrees(file, job);
  const indoors = file.features.filter(
    ({ tags, kind }) => kind === 'polygon' && (tags.get('indoor') ?? 'no') !== 'no',
  ).length;
  if (degrees && file.features.filter(({ tags }) => isWay(tags)).length > indoors)
    return siteOfExtract(extractOf(degrees), job);

  const origin: GeoOrigin | undefined =
    degrees && (job.options.into?.scenario.map.origin ?? originAmong(pointsOf(degrees)));
  const projection = origin && projectionAround(origin);
  const features = degrees && projection ? moved(degrees, ([x, y]) => projection.toMetres(x, y)) : file.features;
  if (origin)
    job.notes.read.addOne('plan', `in longitude and latitude, around ${origin.longitude}, ${origin.latitude}`);
  const site =
    indoors > 0
      ? indoorSite(inMetres(features, job, Boolean(origin)), job)
      : siteOfDrawing(
          { figures: figuresOf(features), labels: [], hiddenLayers: new Set(), isGeographic: true },
          job,
          Boolean(origin),
        );
  const isFromOsm = file.features.some(({ tags }) =>
    /^(node|way|relation)\/\d/.test(tags.get('id') ?? tags.get('@id') ?? ''),
  );
  return { ...site, map: { ...site.map, ...(origin && { origin }), ...(isFromOsm && { credit: OSM_CREDIT }) } };
}

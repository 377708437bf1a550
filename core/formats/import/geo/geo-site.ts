/** From WKT's and GeoJSON's features to a site: a town, the inside of a building, or a plain plan. */
import { boundsOf } from '../../../common/geometry.ts';
import { InputError } from '../../../common/input-error.ts';
import type { GeoOrigin, Point } from '../../../scenario/map.ts';
import { originAmong, projectionAround } from '../../projection.ts';
import type { Job, Site } from '../job.ts';
import { Extract } from '../osm/extract.ts';
import { placeTypeOf } from '../osm/place-tags.ts';
import { OSM_CREDIT, siteOfExtract } from '../osm/town.ts';
import { isWay } from '../osm/way-tags.ts';
import type { Figure } from '../plan/drawing.ts';
import { siteOfDrawing } from '../plan/plan.ts';
import { placing, settleUnits, sizeOf } from '../units.ts';
import { located } from './coordinate-systems.ts';
import { type GeoFeature, type GeoFile, levelsOf, moved, pointsOf } from './feature.ts';
import { fromImdf, imdfTypeOf } from './imdf.ts';
import { hasIndoorTag, indoorSite, isOneBuilding } from './indoor.ts';

const LAYER_KEYS = ['layer', 'role', 'kind', 'type', 'category', 'class'];
/** Further from a venue's units, a feature is left over from another map. */
const VENUE_DEGREES = 0.1;

/** Ways through one point share a node there, as they did before they were exported. Each place keeps its own. */
function extractOf(features: GeoFeature[]): Extract {
  const extract = new Extract(0);
  const nodesOf = (points: Point[]): number[] => points.map((point) => extract.nodeAt(...point));
  for (const [id, { kind, outline, holes, tags }] of features.entries()) {
    if (kind === 'point') {
      const isTaken = extract.taggedNodes.has(extract.nodeAt(...outline[0]));
      if (isTaken) extract.addNode(extract.unnamedId(), ...outline[0], tags);
      else extract.nodeAt(...outline[0], tags);
    } else if (kind === 'line') extract.addUnnamedWay(nodesOf(outline), tags);
    else {
      const ways = [outline, ...holes].map((ring) => extract.addUnnamedWay(nodesOf([...ring, ring[0]])));
      extract.addRelation({ id, ways, tags: new Map([...tags, ['type', 'multipolygon']]) });
    }
  }
  return extract;
}

function withoutStrays(features: GeoFeature[], { notes }: Job): GeoFeature[] {
  const units = features.filter(({ tags }) => imdfTypeOf(tags) === 'unit');
  if (units.length === 0) return features;
  const { longitude, latitude } = originAmong(pointsOf(units));
  if (Math.abs(latitude) > 90 || sizeOf(boundsOf(units[0].outline)) > VENUE_DEGREES) return features;
  const near = features.filter(({ outline }) =>
    outline.every(([x, y]) => Math.hypot(x - longitude, y - latitude) < VENUE_DEGREES),
  );
  notes.leftOut.add('features far from the venue', features.length - near.length);
  return near.length > 0 ? near : features;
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

function siteOfFeatures(features: GeoFeature[], file: GeoFile, job: Job, isInMetres: boolean): Site {
  if (features.some(({ tags }) => imdfTypeOf(tags) && (tags.has('level_id') || tags.has('ordinal')))) {
    const venue = fromImdf(inMetres(features, job, isInMetres), file.records ?? [], job.notes);
    return indoorSite(venue.features, job, venue.names);
  }
  job.notes.leftOut.add('features with no geometry', file.records?.length ?? 0);
  if (features.some(({ kind, tags }) => kind === 'polygon' && hasIndoorTag(tags)))
    return indoorSite(inMetres(features, job, isInMetres), job);
  const drawing = { figures: figuresOf(features), labels: [], hiddenLayers: new Set<string>(), isGeographic: true };
  return siteOfDrawing(drawing, job, isInMetres);
}

export async function siteOfGeoFile(file: GeoFile, job: Job): Promise<Site> {
  if (file.features.length === 0) throw new InputError('it holds no geometry');
  const found = await located({ ...file, features: withoutStrays(file.features, job) }, job);
  const degrees = found.unit === 'degrees' ? found.features : undefined;
  const shapes = found.features.flatMap(({ kind, tags }) => (kind === 'point' ? [] : [tags]));
  if (degrees && shapes.some(isWay) && !isOneBuilding(shapes)) return siteOfExtract(extractOf(degrees), job);

  const origin: GeoOrigin | undefined =
    degrees && (job.options.into?.scenario.map.origin ?? originAmong(pointsOf(degrees)));
  const projection = origin && projectionAround(origin);
  const features = projection ? moved(found.features, ([x, y]) => projection.toMetres(x, y)) : found.features;
  if (origin)
    job.notes.read.addOne('plan', `in longitude and latitude, around ${origin.longitude}, ${origin.latitude}`);
  if ('doubt' in found) job.choices.unitsQuestion = found.doubt;
  const site = siteOfFeatures(features, file, job, found.unit !== 'unknown');
  const isFromOsm = file.features.some(({ tags }) =>
    /^(node|way|relation)\/\d/.test(tags.get('id') ?? tags.get('@id') ?? ''),
  );
  return { ...site, map: { ...site.map, ...(origin && { origin }), ...(isFromOsm && { credit: OSM_CREDIT }) } };
}

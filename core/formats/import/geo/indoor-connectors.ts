/** Stairs, escalators and lifts, from features that name several levels. */
import { distanceBetween, pointBetween, roundedPoint } from '../../../common/geometry.ts';
import type { ConnectorKind, Point } from '../../../scenario/map.ts';
import { Doorsteps } from '../doorsteps.ts';
import { holds, innerPointOf } from '../inner-point.ts';
import type { Tags } from '../osm/extract.ts';
import { isSet } from '../osm/way-tags.ts';
import { positionInWords } from '../plan/outlines.ts';
import type { Notes } from '../report.ts';
import { floorAtLevel, type SiteBuilder } from '../site-builder.ts';
import { type GeoFeature, levelsOf } from './feature.ts';

const FARTHEST_STOP_METRES = 6;

const isLift = (tags: Tags): boolean =>
  tags.get('highway') === 'elevator' || tags.get('room') === 'elevator' || isSet(tags, 'elevator');
export const isStairs = (tags: Tags): boolean =>
  tags.get('highway') === 'steps' || tags.get('room') === 'stairs' || isSet(tags, 'stairs');

export const isRoom = ({ kind, tags }: GeoFeature): boolean =>
  kind === 'polygon' && tags.get('indoor') === 'room' && !isLift(tags) && !isStairs(tags);

/** The foot and the head. A staircase's outline does not say which is which, so they are put along its length. */
export function flightEndsOf(feature: GeoFeature): [Point, Point] {
  const { kind, outline, tags } = feature;
  const [first, last] = [outline[0], outline[outline.length - 1]];
  if (kind !== 'polygon') return tags.get('incline') === 'down' ? [last, first] : [first, last];
  const middle = innerPointOf(feature);
  const farthestFrom = (from: Point): Point =>
    outline.reduce((best, at) => (distanceBetween(from, at) > distanceBetween(from, best) ? at : best));
  const corner = farthestFrom(middle);
  return [corner, farthestFrom(corner)].map((end) => roundedPoint(pointBetween(middle, end, 0.5))) as [Point, Point];
}

type Run = { kind: ConnectorKind; stops: [level: number, at: Point][] };

function runsOf(feature: GeoFeature): Run[] {
  const { kind, tags, outline } = feature;
  const levels = levelsOf(tags);
  if (isLift(tags)) {
    const at = kind === 'polygon' ? innerPointOf(feature) : outline[0];
    return [{ kind: 'lift', stops: levels.map((level) => [level, at]) }];
  }
  const [foot, head] = flightEndsOf(feature);
  const direction = tags.get('conveying') ?? 'no';
  const isOneWay = direction === 'forward' || direction === 'backward';
  const runsDown = isOneWay && (direction === 'backward') !== (tags.get('incline') === 'down');
  return levels.slice(1).map((upper, below): Run => {
    const stops: Run['stops'] = [
      [levels[below], foot],
      [upper, head],
    ];
    return {
      kind: isOneWay ? 'escalator' : isStairs(tags) ? 'stairs' : 'ramp',
      stops: runsDown ? stops.reverse() : stops,
    };
  });
}

export function addIndoorConnectors(site: SiteBuilder, features: GeoFeature[], notes: Notes): void {
  const doorsteps = new Map(site.map.floors.map(({ id }) => [id, new Doorsteps(site.pieces(id))]));
  const isRamp = ({ kind, tags }: GeoFeature): boolean => kind === 'line' && tags.has('highway');
  const all = features.filter(
    (feature) =>
      levelsOf(feature.tags).length > 1 && (isLift(feature.tags) || isStairs(feature.tags) || isRamp(feature)),
  );
  // A lift or a flight is often mapped twice: as its shaft, and as a point or a line inside that.
  const isShaftOfAnother = (shaft: GeoFeature): boolean =>
    shaft.kind === 'polygon' &&
    all.some(
      ({ kind, tags, outline }) =>
        kind !== 'polygon' && isLift(tags) === isLift(shaft.tags) && outline.some((at) => holds(shaft, at)),
    );
  for (const feature of all.filter((feature) => !isShaftOfAnother(feature))) {
    const [name, width] = [feature.tags.get('name'), Number.parseFloat(feature.tags.get('width') ?? '')];
    for (const { kind, stops: wanted } of runsOf(feature)) {
      const stops = wanted.flatMap(([level, point]) => {
        const floor = floorAtLevel(level).id;
        const at = doorsteps.get(floor)?.nearest(point, FARTHEST_STOP_METRES)?.at;
        return at ? [{ floor, at }] : [];
      });
      if (stops.length > 1)
        site.add('connector', { ...(name && { name }), kind, stops, ...(width >= 0.6 && width <= 20 && { width }) });
      else notes.leftOut.addOne('stairs and lifts that reach no ground', positionInWords(feature.outline[0]));
    }
  }
}

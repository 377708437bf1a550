import { boxAbout, grown } from '../../../core/common/bounds.ts';
import { cachedBy } from '../../../core/common/cached.ts';
import { taskColours } from '../../../core/scenario/colours.ts';
import { plus } from '../../../core/scenario/edits/map-geometry.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { floorsOf } from '../../../core/scenario/map.ts';
import type { Place, PlaceType, Scenario } from '../../../core/scenario/scenario.ts';
import { nameOf } from '../../../core/scenario/things.ts';
import { isPlatform } from '../../../core/scenario/vehicles/calls.ts';
import { paintPlatformEdge } from '../../vehicles/paint-vehicle.ts';
import { iconNameOf } from '../place-icons.ts';
import type { Badge } from './badges.ts';
import { BADGE_RADIUS_PIXELS, paintBadge } from './badges.ts';
import type { Closed } from './closed.ts';
import { LabelSpace } from './label-space.ts';
import type { MapFrame, Scene } from './scene.ts';
import { circle, fill, shows, stroke, trace } from './scene.ts';
import { thingsWithin } from './spatial-index.ts';
import { FONTS, paintText, shortened, textWidth } from './text.ts';

const DOT_PIXELS = 2.25;
/** A type with more places than this, such as homes, is background: its icons wait for a closer look. */
const COMMON_COUNT = 40;
const PIXELS_PER_METRE = { icons: 0.3, commonDots: 0.9, commonIcons: 3.2, names: 0.75, commonNames: 9 };

interface TypeLook {
  icon: string;
  /** That of the type's first task. */
  colour?: string;
  name: string;
  count: number;
}

const countsByType = cachedBy((places: Place[]) => {
  const counts = new Map<string, number>();
  for (const { type } of places) counts.set(type, (counts.get(type) ?? 0) + 1);
  return counts;
});

const iconOfType = cachedBy(iconNameOf as (type: PlaceType) => string);

const looksOf = cachedBy((scenario: Scenario): Map<string, TypeLook> => {
  const colours = taskColours(scenario);
  const counts = countsByType(scenario.places);
  return new Map(
    scenario.placeTypes.map((type) => {
      const colour = type.tasks?.length ? colours.get(type.tasks[0]) : undefined;
      return [type.id, { icon: iconOfType(type), colour, name: nameOf(type), count: counts.get(type.id) ?? 0 }];
    }),
  );
});

const UNKNOWN_TYPE: TypeLook = { icon: 'map-pin', name: '', count: 1 };

export function badgeOf(scene: Scene, type: string, closed = false): Badge {
  const { icon, colour } = looksOf(scene.scenario).get(type) ?? UNKNOWN_TYPE;
  return { icon, colour: colour ?? scene.palette.plainPlace, closed };
}

/** The radius at which a place is drawn, if it finds room: an icon, a dot, or from afar nothing. */
export function markerPixels(scenario: Scenario, place: Place, pixelsPerMetre: number): number {
  const isCommon = (countsByType(scenario.places).get(place.type) ?? 0) > COMMON_COUNT;
  if (pixelsPerMetre >= (isCommon ? PIXELS_PER_METRE.commonIcons : PIXELS_PER_METRE.icons)) return BADGE_RADIUS_PIXELS;
  if (!isCommon) return DOT_PIXELS;
  return pixelsPerMetre < PIXELS_PER_METRE.commonDots ? 0 : Math.min(DOT_PIXELS, 0.6 + pixelsPerMetre * 0.6);
}

/** A place on screen. */
export interface Marker {
  place: Place;
  at: Point;
  look: TypeLook;
  radius: number;
}

/** The rarest types first, as they say most about a town. */
function markersIn(frame: MapFrame): Marker[] {
  const looks = looksOf(frame.scenario);
  const box = grown(frame.box, 120 * frame.pixel);
  return floorsOf(frame.scenario.map)
    .flatMap(({ id }, floor) => (frame.floorOpacity[floor] > 0 ? thingsWithin(frame.scenario, 'place', id, box) : []))
    .flatMap(({ thing: place }) => {
      const radius = markerPixels(frame.scenario, place, frame.pixelsPerMetre);
      return radius > 0
        ? [{ place, radius, at: frame.toScreen(place.at), look: looks.get(place.type) ?? UNKNOWN_TYPE }]
        : [];
    })
    .sort((a, b) => a.look.count - b.look.count);
}

function paintPlaceArea(context: CanvasRenderingContext2D, frame: MapFrame, { place, look }: Marker): void {
  if (!place.area) return;
  const colour = look.colour ?? frame.palette.plainPlace;
  trace(context, frame, place.area, true);
  fill(context, colour, 0.1);
  context.globalAlpha = 0.6;
  stroke(context, colour, 1, [4, 3]);
  context.globalAlpha = 1;
  if (isPlatform(place)) paintPlatformEdge(context, frame, place, colour);
}

function paintDots(context: CanvasRenderingContext2D, frame: MapFrame, markers: Marker[], closed: Closed): void {
  for (const { place, at, look, radius: most } of markers) {
    const isCommon = look.count > COMMON_COUNT;
    const radius = Math.min(DOT_PIXELS, most);
    context.fillStyle = closed.places.has(place.id)
      ? frame.palette.buildingEdge
      : (look.colour ?? frame.palette.fitting);
    context.globalAlpha = isCommon ? 0.6 : 0.9;
    if (radius < 1.5) context.fillRect(at[0] - radius, at[1] - radius, 2 * radius, 2 * radius);
    else {
      circle(context, at, radius);
      context.fill();
    }
  }
  context.globalAlpha = 1;
}

/** Returns the markers that found room for an icon; the others are dots. */
export function paintPlaces(
  context: CanvasRenderingContext2D,
  frame: MapFrame,
  space: LabelSpace,
  closed: Closed,
): Marker[] {
  const markers = markersIn(frame);
  // From afar, icons keep their distance, so that the streets show between them.
  const reach = markers.length > 150 ? Math.max(BADGE_RADIUS_PIXELS, 30 - 8 * frame.pixelsPerMetre) : 8;
  const crowding = new LabelSpace();
  const withIcon: Marker[] = [];
  const dots: Marker[] = [];
  for (const marker of markers) {
    const fits = marker.radius > DOT_PIXELS && crowding.claim(boxAbout(marker.at, reach));
    (fits ? withIcon : dots).push(marker);
    paintPlaceArea(context, frame, marker);
  }
  if (shows(frame, 'placeDots')) paintDots(context, frame, dots, closed);
  for (const { place, at } of withIcon) {
    space.take(boxAbout(at, BADGE_RADIUS_PIXELS));
    paintBadge(context, frame.palette, badgeOf(frame, place.type, closed.places.has(place.id)), at);
  }
  return withIcon;
}

export function paintPlaceNames(
  context: CanvasRenderingContext2D,
  frame: MapFrame,
  space: LabelSpace,
  markers: Marker[],
  closed: Closed,
): void {
  const gap = BADGE_RADIUS_PIXELS + 3;
  for (const { place, at, look } of markers) {
    const isCommon = look.count > COMMON_COUNT;
    const name = place.name?.trim() || (isCommon ? '' : look.name);
    if (!name || frame.pixelsPerMetre < (isCommon ? PIXELS_PER_METRE.commonNames : PIXELS_PER_METRE.names)) continue;
    const isClosed = closed.places.has(place.id);
    const text = `${shortened(name)}${isClosed && frame.pixelsPerMetre > 3 ? ' · closed' : ''}`;
    const half = textWidth(context, frame, text, FONTS.place) / 2;
    const offsets: Point[] = [
      [0, gap + 6],
      [gap + half, 0],
      [-gap - half, 0],
      [0, -gap - 6],
    ];
    const spot = offsets
      .map((offset) => plus(at, offset))
      .filter(([x]) => x >= half && x <= frame.width - half)
      .find(([x, y]) => space.claim({ minX: x - half - 2, minY: y - 7, maxX: x + half + 2, maxY: y + 7 }));
    const colour = isClosed ? frame.palette.softInk : frame.palette.ink;
    if (spot) paintText(context, text, spot, { font: FONTS.place, colour, halo: frame.palette.ground });
  }
}

/** What tags say about where people walk. */
import type { Tags } from './extract.ts';

/** A street counts from house front to house front, since people cross it where they like. */
const WIDTH_METRES = new Map(
  Object.entries({
    trunk: 12,
    trunk_link: 7,
    primary: 12,
    primary_link: 7,
    secondary: 11,
    secondary_link: 7,
    tertiary: 10,
    tertiary_link: 7,
    residential: 9,
    unclassified: 8,
    living_street: 8,
    pedestrian: 8,
    road: 7,
    busway: 7,
    service: 4.5,
    footway: 3,
    cycleway: 3,
    track: 3,
    corridor: 3,
    platform: 3,
    steps: 3,
    path: 2.5,
    bridleway: 2.5,
    elevator: 2.5,
  }),
);
/** Assumptions, by the class of road. Links count as their roads do, and other ways have none. */
const TRAFFIC = new Map(
  Object.entries({
    trunk: 1,
    primary: 1,
    secondary: 0.8,
    tertiary: 0.6,
    unclassified: 0.3,
    residential: 0.3,
    busway: 0.3,
  }),
);
const FOOTWAYS = new Set(['footway', 'cycleway', 'corridor', 'platform', 'steps', 'path']);
const ALLOWED = new Set(['yes', 'designated', 'permissive', 'destination', 'official']);
const FORBIDDEN = new Set(['no', 'private', 'use_sidepath']);
/** Other barriers, such as bollards, stop only vehicles. */
const GATES = /^(gate|door|wicket_gate|sliding_gate|hampshire_gate|(full-height_)?turnstile)$/;
const MOST_LEVELS = 9;

/** Every way keeps this much, even through a building. */
export const CORE_WIDTH_METRES = 2;

export const isSet = (tags: Tags, key: string): boolean => (tags.get(key) ?? 'no') !== 'no';

function kindOf(tags: Tags): string {
  const isPlatform = tags.get('railway') === 'platform' || tags.get('public_transport') === 'platform';
  return tags.get('highway') ?? (isPlatform ? 'platform' : '');
}

export const isWay = (tags: Tags): boolean => WIDTH_METRES.has(kindOf(tags));

export const trafficOf = (tags: Tags): number | undefined => TRAFFIC.get(kindOf(tags).replace('_link', ''));

export const isStreet = (tags: Tags): boolean =>
  isWay(tags) && !FOOTWAYS.has(kindOf(tags)) && !['service', 'pedestrian', 'elevator'].includes(kindOf(tags));

export function isOpenToWalkers(tags: Tags): boolean {
  const foot = tags.get('foot') ?? '';
  return (
    ALLOWED.has(foot) || !(FORBIDDEN.has(foot) || isSet(tags, 'motorroad') || FORBIDDEN.has(tags.get('access') ?? ''))
  );
}

export function isLocked(tags: Tags | undefined): boolean {
  if (!tags || !isSet(tags, 'barrier')) return false;
  const foot = tags.get('foot') ?? '';
  if (FORBIDDEN.has(foot)) return true;
  return (
    GATES.test(tags.get('barrier') ?? '') &&
    !ALLOWED.has(foot) &&
    (tags.get('locked') === 'yes' || !isOpenToWalkers(tags))
  );
}

/** Whether an outline with these tags is walked all over, and not just around. */
export function isSquare(tags: Tags, isRelation: boolean): boolean {
  if (tags.get('area') === 'no' || isSet(tags, 'building')) return false;
  if (tags.get('place') === 'square' || tags.get('amenity') === 'marketplace') return true;
  return isWay(tags) && (isRelation || tags.get('area') === 'yes' || kindOf(tags) === 'platform');
}

/** A street's own `width` is only its carriageway's, so it can widen the street but not narrow it. */
export function widthOf(tags: Tags): number {
  const usual = WIDTH_METRES.get(kindOf(tags)) ?? CORE_WIDTH_METRES;
  const stated = Number(/^\d+(?:[.,]\d+)?(?=\s*m?$)/.exec(tags.get('width') ?? '')?.[0].replace(',', '.'));
  if (!(stated > 0 && stated <= 40)) return usual;
  return Math.max(Math.round(stated * 2) / 2, FOOTWAYS.has(kindOf(tags)) ? CORE_WIDTH_METRES : usual);
}

function wholeNumberIn(tags: Tags, key: string): number {
  const value = Math.round(Number(tags.get(key)));
  return Math.abs(value) <= MOST_LEVELS ? value + 0 : 0;
}

/** 0 is the ground. A passage through a building is on the ground, whatever its layer. */
export function levelOf(tags: Tags): number {
  const [level, layer] = [wholeNumberIn(tags, 'level'), wholeNumberIn(tags, 'layer')];
  if (tags.get('tunnel') === 'building_passage') return level;
  if (isSet(tags, 'bridge')) return Math.max(1, layer);
  if (isSet(tags, 'tunnel')) return Math.min(-1, layer);
  return tags.has('level') ? level : layer;
}

/** A `layer` alone is often only there to draw a square or a street over its neighbours. */
export const isBuiltOffTheGround = (tags: Tags): boolean =>
  isSet(tags, 'bridge') || isSet(tags, 'tunnel') || tags.has('level');

/** A building on a low layer that has storeys only lies under a bridge. */
function isUnderground(tags: Tags): boolean {
  if (['location', 'parking', 'building'].some((key) => tags.get(key) === 'underground')) return true;
  const storeys = tags.get('building:levels');
  const isLow = Number(tags.get('layer')) < 0 || /^-\d+(;-\d+)*$/.test(tags.get('level') ?? '');
  return storeys === undefined ? isLow : Number(storeys) === 0 && isLow;
}

/** Roofs, and buildings above or below the street, are in nobody's way. */
export function standsOnTheGround(tags: Tags): boolean {
  const isOpen = ['roof', 'bridge', 'carport', 'canopy'].includes(tags.get('building') ?? '');
  return !isOpen && !isUnderground(tags) && !(Number.parseFloat(tags.get('min_height') ?? '') > 2);
}

/** How long stairs, escalators, lifts and ramps are and how long they take, for the planner and the crowd alike. */
import { type Connector, type ConnectorKind, floorIndexOf, floorsOf, type ScenarioMap } from '../scenario/map.ts';
import type { Link } from './types.ts';

/** Turns the seconds of a ride, which are the same for everybody, into metres on the level. */
export const REFERENCE_METRES_PER_SECOND = 1.34;
/** Speed along the slope as a share of speed on the level. */
const STAIR_SPEED_SHARE = { up: 0.5, down: 0.6 };
const RAMP_UP_SPEED_SHARE = 0.9;
/** Stops that are drawn closer than this slope allows stand for flights that double back. */
const STEEPEST_RISE_PER_RUN = Math.tan((35 * Math.PI) / 180);
/** Getting in and out of a lift, with its doors. */
export const LIFT_DOOR_SECONDS = 8;

export const CONNECTOR_DEFAULTS = {
  width: { stairs: 2, escalator: 1, lift: 1.5, ramp: 2 } satisfies Record<ConnectorKind, number>,
  capacity: 10,
  wait: 30,
  escalatorSpeed: 0.5,
  liftSpeed: 1,
} as const;

export function linkOf(map: Pick<ScenarioMap, 'floors'>, connector: Connector): Link {
  const { id, kind } = connector;
  const stops = connector.stops.map((stop) => {
    const floor = floorIndexOf(map, stop);
    return { x: stop.at[0], y: stop.at[1], floor, elevation: floorsOf(map)[floor]?.elevation ?? 0 };
  });
  const defaultSpeed = kind === 'lift' ? CONNECTOR_DEFAULTS.liftSpeed : CONNECTOR_DEFAULTS.escalatorSpeed;
  return {
    id,
    kind,
    stops,
    widthMetres: connector.width ?? CONNECTOR_DEFAULTS.width[kind],
    capacity: connector.capacity ?? CONNECTOR_DEFAULTS.capacity,
    waitSeconds: kind === 'lift' ? (connector.wait ?? CONNECTOR_DEFAULTS.wait) : 0,
    metresPerSecond: connector.speed ?? defaultSpeed,
  };
}

export function isStepFree(link: Link): boolean {
  return link.kind === 'lift' || link.kind === 'ramp';
}

export function runsBetween(link: Link, fromStop: number, toStop: number): boolean {
  return link.kind === 'escalator' ? fromStop < toStop : fromStop !== toStop;
}

const riseOf = (link: Link, fromStop: number, toStop: number): number =>
  link.stops[toStop].elevation - link.stops[fromStop].elevation;

/** Along the slope or the shaft. A ramp whose stops coincide only joins two floors, and has no length. */
export function travelMetres(link: Link, fromStop: number, toStop: number): number {
  const [from, to] = [link.stops[fromStop], link.stops[toStop]];
  const run = Math.hypot(to.x - from.x, to.y - from.y);
  const rise = Math.abs(riseOf(link, fromStop, toStop));
  if (link.kind === 'ramp' && run === 0) return 0;
  const flights = link.kind === 'stairs' || link.kind === 'escalator';
  return Math.hypot(flights ? Math.max(run, rise / STEEPEST_RISE_PER_RUN) : run, rise);
}

/** How fast somebody covers `travelMetres` whose speed on the level is given. People stand on escalators. */
export function travelSpeed(link: Link, fromStop: number, toStop: number, levelMetresPerSecond: number): number {
  const climbs = riseOf(link, fromStop, toStop) > 0;
  if (link.kind === 'stairs') return levelMetresPerSecond * STAIR_SPEED_SHARE[climbs ? 'up' : 'down'];
  if (link.kind === 'ramp') {
    return levelMetresPerSecond * (climbs && travelMetres(link, fromStop, toStop) > 0 ? RAMP_UP_SPEED_SHARE : 1);
  }
  return link.metresPerSecond;
}

/** From stop to stop with nobody in the way, a lift's mean wait and its doors included. */
export function travelSeconds(link: Link, fromStop: number, toStop: number, levelMetresPerSecond: number): number {
  const moving = travelMetres(link, fromStop, toStop) / travelSpeed(link, fromStop, toStop, levelMetresPerSecond);
  return moving + (link.kind === 'lift' ? link.waitSeconds + LIFT_DOOR_SECONDS : 0);
}

/** The walk on the level that takes as long. */
export function levelMetres(link: Link, fromStop: number, toStop: number): number {
  return travelSeconds(link, fromStop, toStop, REFERENCE_METRES_PER_SECOND) * REFERENCE_METRES_PER_SECOND;
}

/** The part of `levelMetres` that nobody walks: all of a lift's or an escalator's, and the slowness of a climb. */
export function riddenMetres(link: Link, fromStop: number, toStop: number): number {
  const isOnFoot = link.kind === 'stairs' || link.kind === 'ramp';
  return levelMetres(link, fromStop, toStop) - (isOnFoot ? travelMetres(link, fromStop, toStop) : 0);
}

/** How many people a passage lets through, as the stepper and the rides turn out to do it. */
import { LIFT_DOOR_SECONDS, travelMetres } from '../ground/connectors.ts';
import type { Ground } from '../ground/ground.ts';
import type { Passage } from '../ground/passages/passages.ts';
import type { Link } from '../ground/types.ts';
import { serviceSecondsOf } from '../planning/gate-services.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { lanesOf, usedMetresOf } from './rides/lanes.ts';

/** Persons a metre and a second through a door, by preset. */
const SPECIFIC_FLOW = { measured: 2.1, cautious: 1.25 };
/** In an opening under about 1.1 m the edges, which nobody uses, count for more. */
const NARROW = { edgesMetres: 0.3, gain: 1.4, leastMetres: 0.25 };
/** For each metre that is used. */
const FLIGHT_SPECIFIC_FLOW = { stairs: 1.08, ramp: 1.75 };

/** From one full car's leaving a stop to the next one's. */
export function liftRoundSeconds(link: Link, stop: number): number {
  const furthest = Math.max(...link.stops.map((_, other) => travelMetres(link, stop, other)));
  return 2 * (furthest / link.metresPerSecond + LIFT_DOOR_SECONDS);
}

function rideFlow(link: Link, stop: number): number {
  if (link.kind === 'lift') return link.capacity / liftRoundSeconds(link, stop);
  if (link.kind !== 'escalator') return FLIGHT_SPECIFIC_FLOW[link.kind] * usedMetresOf(link);
  const { count, spacingMetres } = lanesOf(link);
  return (count * link.metresPerSecond) / spacingMetres;
}

/** Persons a second at its fullest, both ways together. */
export function passageFlow(
  { settings }: Scenario,
  { links, gates }: Ground,
  { ride, widthMetres, ticketGate }: Passage,
): number {
  if (ride) return rideFlow(links[ride.link], ride.stop);
  const usedMetres = Math.max(NARROW.leastMetres, NARROW.gain * (widthMetres - NARROW.edgesMetres));
  const flow = SPECIFIC_FLOW[settings?.crowdPreset ?? 'measured'] * Math.min(widthMetres, usedMetres);
  return ticketGate === undefined ? flow : Math.min(flow, 1 / serviceSecondsOf(gates[ticketGate]));
}

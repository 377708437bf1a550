import { clamp } from '../../common/numbers.ts';
import { REFERENCE_METRES_PER_SECOND, runsBetween, travelSeconds } from '../../ground/connectors.ts';
import type { Link, RouteRide } from '../../ground/types.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person } from '../person.ts';
import { metresBetween } from '../spots/waiting-spots.ts';

const { choice } = CROWD_PARAMETERS;
type Ride = Omit<RouteRide, 'segment'>;

/** Keeps the odds finite for a share of 0 or 1. */
const LEAST_SHARE = 1e-4;

const logOdds = (share: number): number => Math.log(share / (1 - share));

/** People's liking for an escalator over the stairs beside it. Stairs that have none are taken as they are. */
export class Escalators {
  private readonly links: readonly Link[];
  /** By link and by stop: the ride of the other kind that goes the same way from nearby. */
  private readonly beside: (Ride | undefined)[][];

  constructor(links: readonly Link[]) {
    this.links = links;
    this.beside = links.map((link) => link.stops.map((_, stop) => this.findBeside(link, stop)));
  }

  hasChoice({ link, fromStop }: Ride): boolean {
    return this.beside[link][fromStop] !== undefined;
  }

  /** What the ride feels like to this person, beyond the time that it takes. */
  reluctanceSeconds(person: Person, ride: Ride): number {
    const other = this.beside[ride.link][ride.fromStop];
    if (!other) return 0;
    const isStairs = this.links[ride.link].kind === 'stairs';
    const { stops } = this.links[ride.link];
    const rise = stops[ride.toStop].elevation - stops[ride.fromStop].elevation;
    const share = person.agent.escalatorShare ?? (rise > 0 ? choice.escalatorShareUp : choice.escalatorShareDown);
    const liking =
      choice.climbSpreadSeconds *
      Math.max(1, Math.abs(rise)) *
      (logOdds(clamp(share, LEAST_SHARE ** 2, 1 - LEAST_SHARE ** 2)) -
        logOdds(clamp(person.keenOnStairs, LEAST_SHARE, 1 - LEAST_SHARE)));
    // The counted shares already allow for the stairs being quicker.
    const [own, others] = [ride, other].map(({ link, fromStop, toStop }) =>
      travelSeconds(this.links[link], fromStop, toStop, REFERENCE_METRES_PER_SECOND),
    );
    return Math.max(0, others - own + (isStairs ? liking : -liking));
  }

  private findBeside(link: Link, fromStop: number): Ride | undefined {
    if (link.kind !== 'stairs' && link.kind !== 'escalator') return undefined;
    const [from, to] = [link.stops[fromStop], link.stops[1 - fromStop]];
    if (!to || !runsBetween(link, fromStop, 1 - fromStop)) return undefined;
    const kind = link.kind === 'stairs' ? 'escalator' : 'stairs';
    let best: Ride | undefined;
    let leastMetres: number = choice.besideMetres;
    this.links.forEach((other, index) => {
      const stop = other.stops.findIndex(({ floor }) => floor === from.floor);
      if (other.kind !== kind || other.stops[1 - stop]?.floor !== to.floor || !runsBetween(other, stop, 1 - stop))
        return;
      const metres = metresBetween(from, other.stops[stop]);
      if (metres <= leastMetres) [best, leastMetres] = [{ link: index, fromStop: stop, toStop: 1 - stop }, metres];
    });
    return best;
  }
}

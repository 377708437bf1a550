/** How the width of stairs, a ramp or an escalator is shared out. */
import type { Link } from '../../ground/types.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';

const {
  laneMetres,
  edgesMetres,
  leastUsedMetres,
  stairSquareMetres,
  rampSquareMetres,
  timeGapMetres,
  escalatorLaneMetres,
  escalatorSpacingMetres,
} = CROWD_PARAMETERS.flights;

export interface Lanes {
  count: number;
  /** Along the slope, from one person to the next at a standstill. */
  spacingMetres: number;
  /** What a person's time gap is multiplied by. */
  timeGapFactor: number;
}

export const usedMetresOf = ({ widthMetres }: Link): number => Math.max(leastUsedMetres, widthMetres - edgesMetres);

/**
 * On foot, each person takes the same area whatever the width of their lane: in a broad one people stagger and close
 * up. So the flow grows with every centimetre, and not a lane at a time.
 */
export function lanesOf(link: Link): Lanes {
  const countOf = (metres: number): number => Math.max(1, Math.floor(link.widthMetres / metres + 1e-6));
  if (link.kind === 'escalator')
    return { count: countOf(escalatorLaneMetres), spacingMetres: escalatorSpacingMetres, timeGapFactor: 0 };
  const count = countOf(laneMetres);
  const metresEach = usedMetresOf(link) / count;
  const squareMetres = link.kind === 'stairs' ? stairSquareMetres : rampSquareMetres;
  return { count, spacingMetres: squareMetres / metresEach, timeGapFactor: timeGapMetres / metresEach };
}

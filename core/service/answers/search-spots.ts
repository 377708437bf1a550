import { rankSpots, type Spot, type SpotRanking, scoreSpot, visitsTo, withPlaceAt } from '../../analysis/best-spot.ts';
import { busyStops, Candidates, frontages, whereIs } from '../../analysis/frontages.ts';
import { InputError } from '../../common/input-error.ts';
import { ignoreProgress, type ReportProgress } from '../../common/progress.ts';
import { planAgent } from '../../planning/plan.ts';
import type { Schedule } from '../../planning/schedule.ts';
import { findThing, nameOf } from '../../scenario/things.ts';
import { Model } from '../model.ts';

export interface SpotRequest {
  place: string;
  by: SpotRanking;
  seed: number;
  candidates: number;
  /** The most people who are planned for each candidate; they stand for everyone. */
  sample: number;
}

export interface SpotSearch {
  place: string;
  name: string;
  by: SpotRanking;
  people: number;
  sampled: number;
  visitsNow: number;
  /** The best first. */
  spots: Spot[];
}

const BUSY_SHARE = 0.2;
/** After this share of the candidates, the search closes in. */
const EVEN_SHARE = 0.7;
const LEADERS = 3;

/** Tries frontages beside the busiest places, then all over the map, then ever closer around the best so far. */
export function searchSpots(model: Model, request: SpotRequest, progress: ReportProgress = ignoreProgress): SpotSearch {
  const { scenario } = model;
  const place = findThing(scenario, 'place', request.place);
  if (!place) throw new InputError(`there is no place "${request.place}"`);
  const everyone = model.agents(request.seed);
  if (everyone.length === 0) throw new InputError('there is nobody who could visit the place. Add a population');
  const length = Math.min(request.sample, everyone.length);
  const scale = everyone.length / length;
  const agents = Array.from({ length }, (_, index) => everyone[Math.floor(index * scale)]);
  const planAll = (planned: Model): Schedule[] => agents.map((agent) => planAgent(planned.world(), agent));
  const before = planAll(model);
  const candidates = new Candidates(frontages(scenario, model.ground().floors));
  const busy = busyStops(scenario, before).slice(0, Math.ceil(request.candidates * BUSY_SHARE));
  const spots: Spot[] = [];
  while (spots.length < request.candidates) {
    progress(spots.length / request.candidates, 'Trying positions');
    const leaders =
      spots.length < request.candidates * EVEN_SHARE ? [] : rankSpots(spots, request.by).slice(0, LEADERS);
    const shop = busy.shift();
    const stop = (shop && candidates.beside(shop)) ?? candidates.next(leaders) ?? candidates.next();
    if (!stop) break;
    const after = planAll(new Model(withPlaceAt(scenario, place.id, stop), model));
    spots.push({ ...scoreSpot(scenario, place.id, stop, before, after, scale), street: whereIs(scenario, stop) });
  }
  return {
    place: place.id,
    name: nameOf(place),
    by: request.by,
    people: everyone.length,
    sampled: length,
    visitsNow: Math.round(visitsTo(scenario, place.id, before) * scale),
    spots: rankSpots(spots, request.by),
  };
}

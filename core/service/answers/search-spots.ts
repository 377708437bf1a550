import {
  closerCandidates,
  evenCandidates,
  frontages,
  rankSpots,
  type Spot,
  type SpotRanking,
  scoreSpot,
  visitsTo,
  withPlaceAt,
} from '../../analysis/best-spot.ts';
import { streetAt } from '../../analysis/changes/changes.ts';
import { planAgent } from '../../planning/plan.ts';
import type { Schedule } from '../../planning/schedule.ts';
import { InputError } from '../../scenario/input-error.ts';
import type { Stop } from '../../scenario/map.ts';
import { ignoreProgress, type ReportProgress } from '../../scenario/progress.ts';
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

const EVEN_SHARE = 0.7;
const LEADERS = 3;

/** Tries frontages all over the map, then more of them around the best. Each moves the place and plans people afresh. */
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
  let tried = 0;
  const trySpot = (stop: Stop): Spot => {
    progress(tried++ / request.candidates, 'Trying positions');
    const after = planAll(new Model(withPlaceAt(scenario, place.id, stop), model));
    const street = streetAt(scenario, { middle: stop.at, floor: stop.floor });
    return { ...scoreSpot(place.id, stop, before, after, scale), street };
  };
  const stops = frontages(scenario, model.ground().floors);
  const even = evenCandidates(scenario, stops, place, Math.ceil(request.candidates * EVEN_SHARE)).map(trySpot);
  const leaders = rankSpots(even, request.by).slice(0, LEADERS);
  const closer = closerCandidates(stops, even, leaders, request.candidates - even.length).map(trySpot);
  return {
    place: place.id,
    name: nameOf(place),
    by: request.by,
    people: everyone.length,
    sampled: length,
    visitsNow: Math.round(visitsTo(place.id, before) * scale),
    spots: rankSpots([...even, ...closer], request.by),
  };
}

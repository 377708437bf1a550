import type { Point } from '../../scenario/map.ts';
import type { Fix } from '../../scenario/problem.ts';
import { nameOf } from '../../scenario/things.ts';
import { freeSpaceOf } from '../routing/free-space.ts';
import { doorFix } from './door-site.ts';
import { streetPlace } from './street.ts';
import { type Finding, type Rule, replacing, type Survey, stopAt, toMillimetre } from './survey.ts';

const FURTHEST_MOVE_METRES = 100;
const MOST_TRIED = 200;

function moveFix({ navigation }: Survey, place: number, isOnStreet: (point: Point) => boolean): Fix | undefined {
  const { x, y, floor } = navigation.positions[place];
  const ground = navigation.ground.floors[floor];
  const edges = ground ? freeSpaceOf(ground).locator.walls.within(x, y, FURTHEST_MOVE_METRES) : [];
  const points = edges.slice(0, MOST_TRIED).map((edge) => toMillimetre([edge.x, edge.y]));
  const target = points.find(isOnStreet);
  return target && replacing('Move it to the nearest walkable point', ['places', place, 'at'], target);
}

function diagnose(survey: Survey, place: number, street: number | undefined): Pick<Finding, 'message' | 'fix'> {
  const { scenario, navigation } = survey;
  const router = navigation.router();
  const { at } = scenario.places[place];
  const { floor } = navigation.positions[place];
  const name = nameOf(scenario.places[place]);
  const isOnStreet = ([x, y]: Point): boolean =>
    street === undefined || router.distancesFromPosition({ x, y, floor })(street) < Infinity;
  if (street === undefined || !router.anchorOf(place)) {
    if (navigation.ground.roadmap) return { message: `${name} is on a floor that the roadmap does not reach.` };
    return { message: `${name} is not on the walkable ground.`, fix: moveFix(survey, place, isOnStreet) };
  }
  if (router.distance(street, place) < Infinity) return { message: `There is a way to ${name}, but none back.` };
  if (router.distance(place, street) < Infinity) return { message: `There is a way out of ${name}, but none to it.` };
  if (navigation.ground.roadmap) return { message: `${name} cannot be reached along the drawn roadmap.` };
  const door = doorFix(survey, floor, at, isOnStreet);
  if (door) return { message: `${name} cannot be reached from the street. Add a door?`, fix: door };
  const hint = floor === navigation.positions[street].floor ? '' : ' Does its floor need stairs or a lift?';
  return { message: `${name} cannot be reached from the street.${hint}`, fix: moveFix(survey, place, isOnStreet) };
}

export const unreachablePlace: Rule = (survey) => {
  const { scenario, navigation } = survey;
  const router = navigation.router();
  const street = streetPlace(navigation);
  const isCutOff = (place: number): boolean =>
    street === undefined || router.distance(street, place) + router.distance(place, street) === Infinity;
  return [...scenario.places.keys()].filter(isCutOff).map((place) => () => ({
    ...diagnose(survey, place, street),
    field: `places[${place}].at`,
    subject: { kind: 'place', id: scenario.places[place].id },
    location: stopAt(scenario, navigation.positions[place].floor, scenario.places[place].at),
  }));
};

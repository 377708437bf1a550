import { distanceBetween } from '../../common/geometry.ts';
import { floorsOf, type Point } from '../../scenario/map.ts';
import { nameOf } from '../../scenario/things.ts';
import type { Ground } from '../ground.ts';
import { freeSpaceOf } from '../routing/free-space.ts';
import type { Position } from '../types.ts';
import { type Finding, type Rule, removing, replacing, type Survey, stopAt, toMillimetre } from './survey.ts';

/** A stop may be drawn on the edge of the ground, or a stride beyond it. */
const STRIDE_METRES = 1.5;
const FURTHEST_MOVE_METRES = 20;

function landingNear({ floors }: Ground, { x, y, floor }: Position): Point | undefined {
  const spot = floors[floor] && freeSpaceOf(floors[floor]).locator.nearestSpot(x, y, FURTHEST_MOVE_METRES);
  return spot && toMillimetre([spot.x, spot.y]);
}

function describe({ scenario, navigation: { ground } }: Survey, index: number, stop: number): Finding {
  const connector = scenario.map.connectors[index];
  const position = ground.links[index].stops[stop];
  const landing = landingNear(ground, position);
  const floorName = nameOf(floorsOf(scenario.map)[position.floor]);
  return {
    message: `${nameOf(connector)} leads nowhere: there is no ground at its end on ${floorName}.`,
    field: `map.connectors[${index}].stops[${stop}]`,
    subject: { kind: 'connector', id: connector.id },
    location: stopAt(scenario, position.floor, [position.x, position.y]),
    fix: landing
      ? replacing('Move that end onto the ground', ['map', 'connectors', index, 'stops', stop, 'at'], landing)
      : removing(`Remove the ${connector.kind}`, ['map', 'connectors', index]),
  };
}

export const connectorToNowhere: Rule = (survey) => {
  const { ground } = survey.navigation;
  const isAdrift = (stop: Position): boolean => {
    const landing = landingNear(ground, stop);
    return stop.floor >= 0 && (!landing || distanceBetween(landing, [stop.x, stop.y]) > STRIDE_METRES);
  };
  return ground.links.flatMap((link, index) => {
    const stop = link.stops.findIndex(isAdrift);
    return stop < 0 ? [] : [() => describe(survey, index, stop)];
  });
};

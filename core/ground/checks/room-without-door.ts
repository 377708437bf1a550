import { boundsOf, ringContains } from '../../common/geometry.ts';
import { type Area, floorIndexOf, type Point } from '../../scenario/map.ts';
import { nameOf } from '../../scenario/things.ts';
import { wallsAtDoors } from '../doorways.ts';
import { doorFix } from './door-site.ts';
import { type Finding, type Rule, type Survey, stopAt } from './survey.ts';

function describe(survey: Survey, room: Area, floor: number): Finding {
  const { minX, minY, maxX, maxY } = boundsOf(room.outline);
  const gridPoints = [0.5, 0.25, 0.75, 0.1, 0.9].flatMap((across, _, shares) =>
    shares.map((up): Point => [minX + across * (maxX - minX), minY + up * (maxY - minY)]),
  );
  const ground = survey.navigation.ground.floors[floor];
  const inside = gridPoints.find((point) => ringContains(room.outline, point) && ground.contains(...point));
  return {
    message: `${nameOf(room)} has no door.`,
    field: `map.areas[${survey.scenario.map.areas.indexOf(room)}]`,
    subject: { kind: 'area', id: room.id },
    location: stopAt(survey.scenario, floor, inside ?? gridPoints[0]),
    fix: inside && doorFix(survey, floor, inside, (beyond) => !ringContains(room.outline, beyond)),
  };
}

function holdsAll(room: Area, areas: Area[]): boolean {
  const shell = boundsOf(room.outline);
  const isWithin = ([x, y]: Point): boolean => x >= shell.minX && x <= shell.maxX && y >= shell.minY && y <= shell.maxY;
  return areas.every((area) => area.outline.every(isWithin));
}

/** A room that stairs or a lift lead into needs none, and nor does the shell around all else on its floor. */
export const roomWithoutDoor: Rule = (survey) => {
  const { map } = survey.scenario;
  const { floors, links } = survey.navigation.ground;
  const stops = links.flatMap((link) => link.stops);
  return floors.flatMap(({ plan }, floor) => {
    const areas = map.areas.filter((area) => floorIndexOf(map, area) === floor && area.outline.length > 2);
    const rooms = areas.filter((area) => area.wallThickness);
    const walls = rooms.map((room) => ({
      path: [...room.outline, room.outline[0]],
      widthMetres: room.wallThickness ?? 0,
    }));
    const withDoor = new Set(wallsAtDoors(walls, plan.doors).flatMap((depths) => [...depths.keys()]));
    const hasStop = ({ outline }: Area): boolean =>
      stops.some((stop) => stop.floor === floor && ringContains(outline, [stop.x, stop.y]));
    return rooms
      .filter((room, index) => !withDoor.has(index) && !hasStop(room) && !holdsAll(room, areas))
      .map((room) => () => describe(survey, room, floor));
  });
};

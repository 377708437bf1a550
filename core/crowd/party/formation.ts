/** How a party walks: level with one another, abreast where there is room and in file where there is not. */
import { clamp } from '../../common/numbers.ts';
import { lengthOf, unit } from '../../ground/mesh/plane.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import type { Way } from '../way/way.ts';

const { party, body, choice } = CROWD_PARAMETERS;
const HELD_UP = 0.3;
const WALL_METRES = 0.3;
/** Those who are this near to level do not hurry. */
const LEVEL_METRES = 0.15;

const isOnFoot = ({ stage }: Person): boolean => stage === 'walking' || stage === 'entering';

/** Infinite for someone who has yet to set out for the visit. */
function metresLeft(scene: Scene, person: Person): number {
  const { way } = person.journey;
  if (person.itinerary.record?.start != null || (!scene.hasBody(person) && person.stage !== 'riding') || !way)
    return Infinity;
  if (person.stage === 'riding') return way.route.remainingMetres[way.stop];
  // Each makes for their own part of an area, not for the route's last point.
  if (way.route.threshold && way.endsAtGoal && way.next === way.stop) return way.metresToAim;
  const { x, y } = scene.positionOf(person);
  return way.tautMetresFrom(x, y);
}

/** Whether they are at a door or a connector that is narrower than `widthMetres`, on either side of it. */
function isAtPassage(scene: Scene, person: Person, way: Way, widthMetres: number): boolean {
  const { x, y } = scene.positionOf(person);
  const left = way.tautMetresFrom(x, y);
  // The crowd before an opening is part of it.
  const beforeMetres = person.journey.crowding > HELD_UP ? choice.earshotMetres : party.clearOfPassageMetres;
  const isNear = (remainingMetres: number): boolean =>
    left - remainingMetres < beforeMetres && remainingMetres - left < party.clearOfPassageMetres;
  return (scene.jams.crossingsOf(person)?.list ?? []).some(({ passage, remainingMetres, segment }) => {
    const { ride, widthMetres: width } = scene.jams.passages.list[passage];
    if (!ride) return width < widthMetres && isNear(remainingMetres);
    return isNear(remainingMetres) || isNear(way.route.remainingMetres[segment + 1]);
  });
}

const widthOf = (company: readonly Person[]): number =>
  (Math.min(party.mostAbreast, company.length) + 1) * party.abreastMetres;

/** Those in front slow down or stop for the last, and those behind catch up. `visits` counts what each has done. */
export function keepTogether(scene: Scene, company: readonly Person[], visits: (person: Person) => number): void {
  const { bodies, ticks, seconds } = scene;
  const lefts = company.map((person) => metresLeft(scene, person));
  for (const [at, person] of company.entries()) {
    const { way } = person.journey;
    if (!isOnFoot(person) || !way) continue;
    let aheadMetres = 0;
    for (const [index, other] of company.entries()) {
      if (visits(other) < visits(person)) aheadMetres = Infinity;
      else if (visits(other) === visits(person) && !other.itinerary.isLetIn)
        aheadMetres = Math.max(aheadMetres, lefts[index] - lefts[at]);
    }
    const slack = party.fileMetres * (at === 0 ? company.length - 1 : company.length - 2);
    const mayWait = aheadMetres > slack && person.stage === 'walking';
    const waits = mayWait && !isAtPassage(scene, person, way, widthOf(company));
    let share = waits ? 1 - (aheadMetres - slack) / party.stoppingLeadMetres : 1;
    if (at > 0 && !waits)
      share = clamp(1 + (lefts[at] - lefts[0] - LEVEL_METRES) / 2, 2 - party.catchingUp, party.catchingUp) || 1;
    const slot = bodies.slotOf[person.index];
    bodies.setPace(slot, Math.max(body.creepingMetresPerSecond, share * person.itinerary.pace.speed));
    if (share < 0.5) person.journey.noteHeadway(seconds, lefts[at]);
    // Their pace and their place in the party change too often for them to cruise.
    bodies.cruiseUntil[slot] = 0;
    bodies.nextLook[slot] = Math.min(bodies.nextLook[slot], ticks);
  }
}

/** For a follower whom way finding has just steered: to the lead's side instead, if there is room. */
export function keepAbreast(scene: Scene, person: Person, way: Way): void {
  const { bodies, walls } = scene;
  const { lead, company = [] } = person;
  if (lead.stage !== 'walking' || person.journey.crowding > HELD_UP || way.remainingMetres < party.nearMetres) return;
  const [slot, leads] = [bodies.slotOf[person.index], bodies.slotOf[lead.index]];
  const { x, y, layer, targetX, targetY } = bodies;
  const floor = layer[slot];
  if (floor !== layer[leads] || lengthOf(x[slot] - x[leads], y[slot] - y[leads]) > party.nearMetres) return;
  const [aheadX, aheadY] = unit(targetX[leads] - x[leads], targetY[leads] - y[leads]);
  const isSameWay = aheadX * (targetX[slot] - x[slot]) + aheadY * (targetY[slot] - y[slot]) > 0.7 * way.metresToAim;
  if (!isSameWay || isAtPassage(scene, person, way, widthOf(company))) return;
  const leftOf = (other: Person): number => {
    const { x: otherX, y: otherY } = scene.positionOf(other);
    return aheadX * (otherY - y[leads]) - aheadY * (otherX - x[leads]);
  };
  const own = leftOf(person);
  const followers = company.slice(1, party.mostAbreast).filter(isOnFoot);
  if (!followers.includes(person)) return;
  // Each keeps to the side that they are on, unless a wall leaves no room there.
  const sameSide = followers.filter((other) => leftOf(other) >= 0 === own >= 0);
  const rank = 1 + sameSide.filter((other) => Math.abs(leftOf(other)) < Math.abs(own)).length;
  for (const place of [rank, -(followers.length - sameSide.length + 1)]) {
    const left = (own >= 0 ? place : -place) * party.abreastMetres;
    const toX = x[leads] + aheadX * party.steeringMetres - aheadY * left;
    const toY = y[leads] + aheadY * party.steeringMetres + aheadX * left;
    if (walls.clearanceAt(floor, toX, toY) < WALL_METRES || !walls.isClear(floor, x[slot], y[slot], toX, toY)) continue;
    if (aheadX * (toX - x[slot]) + aheadY * (toY - y[slot]) < 1) return;
    targetX[slot] = toX;
    targetY[slot] = toY;
    return;
  }
}

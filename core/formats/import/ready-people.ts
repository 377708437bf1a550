/** Which people an import adds. */
import { canAddAfterWorkPeople, withAfterWorkPeople } from '../../agents/after-work.ts';
import { canAddDay, withReadyDay } from '../../agents/days/ready-day.ts';
import { isBuilding } from '../../agents/days/town-size.ts';
import { InputError } from '../../common/input-error.ts';
import { entryPoints } from '../../ground/entry-points.ts';
import { buildGround } from '../../ground/ground.ts';
import { hasEdgePlaces, withEdgePlaces } from '../../scenario/edits/entrances.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import type { Imported, PeopleKind } from './imported.ts';
import type { Merged } from './merge.ts';
import type { Notes } from './report.ts';
import { withVisitors } from './visitors.ts';

export function peopleFor({ scenario, places }: Merged): Pick<Imported, 'people' | 'day'> {
  if (scenario.map.areas.length === 0 && !canAddAfterWorkPeople(scenario)) return {};
  const marksWaysOut = places.some(({ type }) => ['start', 'exit', 'entrance'].includes(type));
  const people = canAddAfterWorkPeople(scenario) && !marksWaysOut ? 'errands' : 'visits';
  return { people, ...(canAddDay(scenario) && { day: isBuilding(scenario) ? 'building' : 'town' }) };
}

function withEdges({ scenario, floor }: Merged, notes: Notes): Scenario {
  if (hasEdgePlaces(scenario) || isBuilding(scenario)) return scenario;
  const street = buildGround(scenario).floors.find(({ id }) => id === floor);
  const onFloor = scenario.map.floors.length > 1 ? { floor } : {};
  const edges = street ? entryPoints(street).map((point) => ({ ...point, ...onFloor })) : [];
  notes.repaired.add('places added at the map’s edges, where people come and go', edges.length);
  return edges.length > 0 ? withEdgePlaces(scenario, edges) : scenario;
}

export function withPeople(merged: Merged, count: number, kind: PeopleKind | undefined, notes: Notes): Scenario {
  const { people, day } = peopleFor(merged);
  if (kind === 'town-day' && !day)
    throw new InputError('a whole day needs shops, cafés or other places to go to, and there are none');
  const isTownWithoutHomes = day === 'town' && merged.scenario.map.streets.length > 0 && people !== 'errands';
  if (kind !== 'town-day' && !isTownWithoutHomes)
    return people === 'errands' ? withAfterWorkPeople(merged.scenario, count) : withVisitors(merged, count, notes);
  const { scenario, leftOut } = withReadyDay(withEdges(merged, notes), count);
  for (const { note } of leftOut) notes.leftOut.add(note);
  return scenario;
}

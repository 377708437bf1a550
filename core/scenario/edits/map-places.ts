/** New places, and the types that an empty project is offered. */

import { minuteOf, secondsOf } from '../../common/clock.ts';
import { roundedPoint } from '../../common/geometry.ts';
import { capitalised } from '../../common/words.ts';
import type { EventTarget, Named, Point, Ring } from '../map.ts';
import type { PlaceType, Scenario, Task } from '../scenario.ts';
import { findThing, freshId } from '../things.ts';
import { eventsOn } from './map-attachments.ts';
import { withMissing } from './map-copies.ts';
import type { Added } from './map-things.ts';
import { addThing, onFloor, setFields } from './map-things.ts';
import { numberedAmong, withNumberedNames } from './place-names.ts';

/** A type with the task that it offers. The durations are assumptions, there to be changed. */
export interface ReadyType {
  type: PlaceType;
  task: Task;
}

function ready(id: string, taskName: string, seconds: number, hours?: string): ReadyType {
  const task = { id: taskName.toLowerCase().replaceAll(' ', '-'), name: taskName, duration: seconds };
  return { type: { id, name: capitalised(id), tasks: [task.id], ...(hours && { hours }) }, task };
}

export const READY_TYPES: ReadyType[] = [
  ready('shop', 'Browse', 300, 'Mo-Sa 09:00-20:00'),
  ready('entrance', 'Leave', 0),
  ready('cafe', 'Have a coffee', 600, 'Mo-Su 08:00-20:00'),
  ready('supermarket', 'Buy groceries', 600, 'Mo-Sa 08:00-21:00'),
  ready('bakery', 'Buy bread', 120, 'Mo-Sa 07:00-19:00'),
  ready('restaurant', 'Eat', 2400, 'Mo-Su 11:30-22:30'),
  ready('pharmacy', 'Buy medicine', 180, 'Mo-Sa 09:00-19:00'),
  ready('bank', 'Get cash', 120, 'Mo-Fr 09:00-18:00'),
  ready('toilets', 'Use the toilet', 150),
  ready('platform', 'Board a train', 0),
  ready('school', 'Collect a child', 60),
  ready('workplace', 'Work', 3600),
  ready('home', 'Be home', 0),
];

/** A ready type that the project lacks is added to it, with its task. */
export function withPlaceType(scenario: Scenario, typeId: string): Scenario {
  const offered = READY_TYPES.find(({ type }) => type.id === typeId);
  if (!offered || findThing(scenario, 'placeType', typeId)) return scenario;
  return {
    ...scenario,
    placeTypes: [...scenario.placeTypes, offered.type],
    tasks: withMissing(scenario.tasks, [offered.task]),
  };
}

/** A type of the designer's own, with a task of its own so that people have a reason to come. */
export function addPlaceType(scenario: Scenario, name: string): { scenario: Scenario; typeId: string } {
  const stem =
    name
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, '') || 'type';
  const unused = (list: Named[], id: string): string =>
    list.some((thing) => thing.id === id) ? freshId(list, id) : id;
  const task = { id: unused(scenario.tasks, `visit-${stem}`), name: `Visit ${name}`, duration: 300 };
  const type = { id: unused(scenario.placeTypes, stem), name, tasks: [task.id] };
  return {
    scenario: { ...scenario, tasks: [...scenario.tasks, task], placeTypes: [...scenario.placeTypes, type] },
    typeId: type.id,
  };
}

export function addPlace(scenario: Scenario, type: string, floorId: string, at: Point, area?: Ring): Added {
  const fields = { type, at: roundedPoint(at), ...(area && { area }), ...onFloor(scenario, floorId) };
  const added = addThing(withPlaceType(scenario, type), 'place', type, fields);
  return { ...added, scenario: withNumberedNames(added.scenario, [added.refs[0].id]) };
}

/** "Bakery 2" becomes "Bank 1"; a name of the designer's own stays. */
export function retyped(scenario: Scenario, ids: readonly string[], type: string): Scenario {
  const typed = setFields(withPlaceType(scenario, type), 'place', ids, { type });
  return withNumberedNames(typed, numberedAmong(scenario, ids));
}

/** An event that changes the state of its target: it opens what was last closed, and else closes it. */
export function addEvent(scenario: Scenario, target: EventTarget, seconds: number): Added {
  const last = eventsOn(scenario, target).sort((a, b) => secondsOf(b.time) - secondsOf(a.time))[0];
  const change = last?.change === 'close' ? 'open' : 'close';
  const time = minuteOf(last ? Math.max(seconds, secondsOf(last.time) + 1800) : seconds);
  return addThing(scenario, 'event', change === 'open' ? 'opening' : 'closure', { time, change, target });
}

import type { Patch } from 'immer';
import { cornersOfQueue, placesServedBy, placesWantingQueue } from '../edits/map-queues.ts';
import { floorIdOf, type Queue } from '../map.ts';
import type { Fix } from '../problem.ts';
import type { Scenario } from '../scenario.ts';
import { findThing, listOf, nameOf } from '../things.ts';
import type { Findings } from './findings.ts';

const fixOf = (label: string, ...patches: Patch[]): Fix => ({ label, patches });
const withoutQueue = (place: number): Patch => ({ op: 'remove', path: ['places', place, 'queue'] });

export function queueRemoval(scenario: Scenario, queue: Queue): Fix {
  const served = placesServedBy(scenario, queue.id).map((place) => withoutQueue(scenario.places.indexOf(place)));
  const path = ['map', 'queues', listOf(scenario, 'queue').indexOf(queue)];
  return fixOf('Remove it', ...served, { op: 'remove', path });
}

function drawnQueues(findings: Findings): void {
  const { scenario } = findings;
  findings.each('queue', (queue, flag, index) => {
    const corners = cornersOfQueue(queue);
    const location = corners.length > 0 ? { at: corners[0], floor: queue.floor } : undefined;
    const served = placesServedBy(scenario, queue.id);
    const remove = queueRemoval(scenario, queue);
    if (queue.path && queue.outline) {
      const fix = fixOf('Keep the line', { op: 'remove', path: ['map', 'queues', index, 'outline'] });
      flag('outline', 'it has both a path and an outline, and can be only one of them', { location, fix });
    } else if (corners.length < (queue.outline ? 3 : 2)) {
      const cause = 'it needs a path of two points or more, or an outline of three or more';
      flag(queue.outline ? 'outline' : 'path', cause, { location, fix: remove });
    } else if (served.length === 0) {
      const [nearest] = placesWantingQueue(scenario, queue);
      const path = ['places', scenario.places.indexOf(nearest), 'queue'];
      const fix = nearest ? fixOf(`Use it for ${nameOf(nearest)}`, { op: 'add', path, value: queue.id }) : remove;
      flag('id', 'no place uses it, so nobody will wait there', { severity: 'warning', location, fix });
    }
  });
}

function placesWithQueues(findings: Findings): void {
  const { scenario } = findings;
  findings.each('place', (place, flag, index) => {
    if (place.queue === undefined) return;
    const queue = findThing(scenario, 'queue', place.queue);
    const location = { at: place.at, floor: place.floor };
    const fix = fixOf('Let its queue form by itself', withoutQueue(index));
    if (!queue) flag('queue', `there is no queue "${place.queue}"`, { location, fix });
    else if (floorIdOf(scenario.map, queue) !== floorIdOf(scenario.map, place))
      flag('queue', `its queue "${nameOf(queue)}" is on another floor`, { location, fix });
    else if (place.capacity === undefined)
      flag('queue', 'it serves any number at once, so nobody waits in its queue once it is open', {
        severity: 'warning',
        location,
        fix: fixOf('Serve one at a time', { op: 'add', path: ['places', index, 'capacity'], value: 1 }),
      });
  });
}

export function queues(findings: Findings): void {
  drawnQueues(findings);
  placesWithQueues(findings);
}

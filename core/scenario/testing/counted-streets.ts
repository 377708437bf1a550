import { produce } from 'immer';
import { rectangle } from '../../common/geometry.ts';
import type { Population, Scenario } from '../scenario.ts';
import { street } from './street.ts';

/** Two populations walk one street from its middle, to its west end and to its east end. */
export function countedStreets(): Scenario {
  return produce(street(), (draft) => {
    const ends = { west: -100, east: 100 };
    draft.day = { ...draft.day, start: '08:00', end: '13:00' };
    draft.map.areas = [{ id: 'street', outline: rectangle(-102, -3, 102, 3) }];
    draft.tasks = [{ id: 'arrive', duration: 0 }];
    draft.placeTypes = [{ id: 'end', tasks: ['arrive'] }];
    draft.places = Object.entries({ ...ends, middle: 0 }).map(([id, x]) => ({ id, type: 'end', at: [x, 0] }));
    draft.activities = Object.keys(ends).map((id) => ({
      id,
      root: { kind: 'task', task: 'arrive', at: { place: id } },
    }));
    draft.archetypes = [{ id: 'walker', paces: [{ id: 'walk', speed: 1.3, cost: 1 }] }];
    draft.populations = Object.keys(ends).map(
      (id): Population => ({
        id,
        archetype: 'walker',
        activity: id,
        count: 600,
        from: { place: 'middle' },
        leave: { uniform: ['08:00', '11:58'] },
      }),
    );
  });
}

/** In the west 1,200 people pass, most of them early. In the east 4,800 do, most of them late. One site is astray. */
export const COUNTED_STREETS_CSV = [
  'name,x,y,8,9,10,11',
  ...[20, 40, 60, 80].flatMap((x) => [`West ${x},${-x},0,480,360,240,120`, `East ${x},${x},0,600,1000,1400,1800`]),
  'Field,0,90,5,5,5,5',
].join('\n');

import { produce } from 'immer';
import { rectangle } from '../../common/geometry.ts';
import type { Scenario } from '../scenario.ts';
import { street } from './street.ts';

/** Two bakeries round corners, in opposite directions. The nearer can serve two thirds of those who come. */
export function twoBakeries(): Scenario {
  return produce(street(45), (draft) => {
    const streets = [rectangle(-40, -2, 55, 2), rectangle(-40, 2, -36, 20), rectangle(51, 2, 55, 20)];
    draft.day.end = '18:00';
    draft.map.areas = streets.map((outline, at) => ({ id: `street-${at}`, outline }));
    draft.places[0].at = [0, 0];
    Object.assign(draft.places[1], { name: 'Near bakery', at: [-38, 19], capacity: 1 });
    draft.places[2].at = [1, 1];
    draft.places.push({ id: 'far', name: 'Far bakery', type: 'bakery', at: [53, 19], capacity: 1 });
    draft.populations[0].leave = { uniform: ['16:00', '16:30'] };
  });
}

import { rectangle } from '../../common/geometry.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { breadRun } from './worlds.ts';

/** People go home from one side of a block, 200 m long, to the other: by its south street, or its longer north one. */
export function roundABlock(count: number, change: (draft: Scenario) => unknown, northY = 50): Scenario {
  return breadRun((draft) => {
    draft.map.areas[0].outline = rectangle(-10, -48, 210, northY + 8);
    draft.map.obstacles = [{ id: 'block', outline: rectangle(0, -40, 200, northY) }];
    draft.map.streets = [
      {
        id: 'south',
        path: [
          [0, -44],
          [200, -44],
        ],
      },
    ];
    for (const [at, x] of [-5, -5, 205].entries()) draft.places[at].at = [x, at === 1 ? -5 : 0];
    draft.activities[0].root = {
      kind: 'task',
      task: draft.tasks[draft.tasks.length - 1].id,
      at: { place: draft.places[2].id },
    };
    draft.populations[0].count = count;
    change(draft);
  });
}

import { boundsOf, ringContains } from '../../common/geometry.ts';
import { runExperiment, type Sample } from '../../crowd/experiments/experiment.ts';
import { isWithin, mean } from '../../crowd/experiments/measures.ts';
import type { Point } from '../../scenario/map.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { crowdedTown } from '../town.ts';
import { box, planOf } from './support/plots.ts';
import type { Section } from './support/section.ts';

const PEOPLE = 10_000;
const MOST_SHARE = { stuck: 0.003, abandoned: 0.01 };

function centreOf({ places }: Scenario, type: string): Point {
  const doors = places.filter((place) => place.type === type).map((place) => place.at);
  return [mean(doors.map(([x]) => x)), mean(doors.map(([, y]) => y))];
}

export function run(): Section[] {
  const town = crowdedTown(PEOPLE);
  const { frames, record } = runExperiment(town, { fps: 1 / 60 });
  const forecourt = town.places.find(({ id }) => id === 'school')?.area ?? [];
  const [work, homes] = [centreOf(town, 'workplace'), centreOf(town, 'house')];
  const [dx, dy] = [homes[0] - work[0], homes[1] - work[1]];
  const shareOfWay = ({ x, y }: Sample): number => ((x - work[0]) * dx + (y - work[1]) * dy) / (dx * dx + dy * dy);
  const view = boundsOf(town.map.areas.flatMap((area) => area.outline));
  const peopleAt = (minute: number): Sample[] =>
    frames.find(([first]) => Math.round(first.seconds / 60) === minute) ?? [];
  const moments = [2, 10, 20].map((minute) => {
    const people = peopleAt(minute);
    const atSchool = people.filter(({ x, y }) => ringContains(forecourt, [x, y])).length;
    return { clock: `16:${String(minute).padStart(2, '0')}`, people, atSchool, share: mean(people.map(shareOfWay)) };
  });
  const plots = moments.slice(1).map(({ clock, people }) => {
    const shown = people.filter((person) => isWithin(view, person));
    return { file: `town-${clock.replace(':', '')}.svg`, svg: planOf(town, { label: clock, view, people: shown }) };
  });
  const [early, middle, late] = moments;
  const { finished, abandoned, stuck } = record.summary;
  const { minX, minY, maxY } = boundsOf(forecourt);
  const schoolView = box(minX - 60, minY - 16, minX + 40, maxY + 2);
  const leaving = peopleAt(33).filter((person) => isWithin(schoolView, person));
  return [
    {
      title: 'The example town with 10,000 people',
      basis: 'fitted',
      text: 'The populations of the example are scaled up. As in figure 8 of the paper that Footfall follows, the crowd must move from the workplaces towards the homes, and be far denser before the school at 16:20 than at 16:10: here, at least five times. The position is the mean of everyone outdoors, from 0 at the middle of the workplaces to 1 at the middle of the homes.',
      table: {
        header: ['Time', 'Outdoors', 'Position', 'Before the school'],
        rows: moments.map(({ clock, people, share, atSchool }) => [clock, people.length, share.toFixed(2), atSchool]),
      },
      plots,
      holds: late.atSchool >= 5 * Math.max(10, middle.atSchool) && late.share > early.share + 0.1,
    },
    {
      title: 'The same town as the school lets out',
      basis: 'fitted',
      text: `At 16:31 well over a thousand parents leave the forecourt at once, most of them round one corner, against those who are still arriving. All must get home; at most ${100 * MOST_SHARE.abandoned}% may drop a task, and at most ${100 * MOST_SHARE.stuck}% be held in the crowd for a minute without headway.`,
      table: { header: ['Finished', 'Dropped a task', 'Stuck for a minute'], rows: [[finished, abandoned, stuck]] },
      plots: [{ file: 'town-1633.svg', svg: planOf(town, { label: '16:33', view: schoolView, people: leaving }) }],
      holds: finished === PEOPLE && abandoned <= MOST_SHARE.abandoned * PEOPLE && stuck <= MOST_SHARE.stuck * PEOPLE,
    },
  ];
}

import { describe, expect, test } from 'vitest';
import { rectangle } from '../../common/geometry.ts';
import type { MapEvent } from '../../scenario/map.ts';
import type { ActivityNode, Scenario, Window } from '../../scenario/scenario.ts';
import { type Experiment, runExperiment } from '../experiments/experiment.ts';
import { walkScenario } from '../experiments/layouts.ts';
import { closestApproach, firstSamples } from '../experiments/measures.ts';
import { DOING } from '../frames/frame.ts';

const NOON = 12 * 3600;
const task = (id: string, window?: Window): ActivityNode => ({ kind: 'task', task: id, window });
const HOME: ActivityNode = { kind: 'task', task: 'arrive', at: { place: 'to-0' } };

/** A street of 100 × 5 m with a bakery at 30 m, a school at 80 m and home at its end. People walk at 1 m/s. */
function street(count: number, ...errands: ActivityNode[]): Scenario {
  const scenario = walkScenario(rectangle(0, 0, 100, 5), [{ count, from: [1, 2], to: [99, 2] }], 1);
  scenario.tasks.push({ id: 'buy', duration: 30 }, { id: 'collect', duration: 10 });
  scenario.placeTypes.push({ id: 'bakery', tasks: ['buy'] }, { id: 'school', tasks: ['collect'] });
  scenario.places.push(
    { id: 'bakery', type: 'bakery', at: [30, 4.7] },
    { id: 'school', type: 'school', at: [80, 4.7] },
  );
  scenario.activities[0].root = { kind: 'sequence', children: [...errands, HOME] };
  return scenario;
}

function withOtherBakery(scenario: Scenario): Scenario {
  scenario.places.push({ id: 'other', type: 'bakery', at: [60, 0.3] });
  scenario.archetypes[0].placeEffort = { other: 50 };
  return scenario;
}

const closing = (target: MapEvent['target'], time: string, known = false): MapEvent => ({
  id: 'closes',
  time,
  change: 'close',
  target,
  known,
});
const momentsOf = ({ record }: Experiment): string[] => [
  ...new Set(record.moments.map(({ kind, cause }) => `${kind}: ${cause}`)),
];
const placesOf = ({ record }: Experiment, agent = 0): string[] =>
  record.agents[agent].visits.map((visit) => visit.place);

describe('visits', () => {
  test('alone, someone keeps to the schedule and is out of the crowd while indoors', () => {
    const experiment = runExperiment(street(1, task('buy')));
    for (const { start, planned } of experiment.record.agents[0].visits)
      expect(Math.abs(Number(start) - Number(planned?.start))).toBeLessThan(2);
    expect(experiment.tracks[0].filter(({ seconds }) => seconds > 32 && seconds < 58)).toEqual([]);
  });

  test('those who are early spread out before the door, and go in when it opens', () => {
    const experiment = runExperiment(street(25, task('buy', ['12:02', '12:10'])), { fps: 1 });
    expect(
      experiment.frames[115].filter(({ doing, x }) => doing === DOING.waiting && Math.abs(x - 30) < 6),
    ).toHaveLength(25);
    expect(closestApproach({ ...experiment, frames: [experiment.frames[115]] })).toBeGreaterThan(0.4);
    expect(Math.min(...experiment.record.agents.map(({ visits }) => Number(visits[0].start)))).toBeGreaterThanOrEqual(
      NOON + 120,
    );
    expect(experiment.record.summary).toMatchObject({ finished: 25, stuck: 0 });
  });

  test('a queue keeps to the wall, and no more are served at once than the capacity', () => {
    const scenario = street(16, task('buy'));
    scenario.places[2].capacity = 2;
    const { frames, record } = runExperiment(scenario, { fps: 1 });
    const queue = frames[54].filter(({ doing }) => doing === DOING.queueing);
    expect(queue).toHaveLength(14);
    expect(Math.min(...queue.map(({ y }) => y))).toBeGreaterThan(3.5);
    const starts = record.agents.map(({ visits }) => Number(visits[0].start)).sort((a, b) => a - b);
    for (let at = 2; at < starts.length; at++) expect(starts[at] - starts[at - 2]).toBeGreaterThanOrEqual(29.9);
    expect(Math.max(...record.queues[0].length)).toBe(14);
    expect(record.summary).toMatchObject({ finished: 16, stuck: 0 });
  });

  test('whoever is still on the way when the day ends is unfinished', () => {
    const scenario = street(6, task('buy'));
    scenario.places[2].capacity = 1;
    scenario.day.end = '12:02:20';
    const { summary, span } = runExperiment(scenario).record;
    expect(summary.unfinished).toBeGreaterThan(0);
    expect(summary.finished + summary.unfinished).toBe(6);
    expect(span[1]).toBe(NOON + 140);
  });
});

describe('falling behind', () => {
  function queueThenSchool(count: number): Scenario {
    const scenario = street(count, task('buy'), task('collect', ['12:00', '12:02']));
    scenario.places[2].capacity = 1;
    scenario.archetypes[0].paces.push({ id: 'run', speed: 3, cost: 9 });
    return scenario;
  }

  test('someone held up by a queue runs, and is in time', () => {
    const experiment = runExperiment(queueThenSchool(2));
    expect(momentsOf(experiment)).toEqual(['hurried: queue']);
    const { visits } = experiment.record.agents[experiment.record.moments[0].agent];
    expect(visits[1].pace).toBe('run');
    expect(visits[1].start).toBeLessThanOrEqual(NOON + 120);
  });

  test('when not even running helps, one task is dropped and they still go home', () => {
    const { agents, summary } = runExperiment(queueThenSchool(4)).record;
    expect(summary).toMatchObject({ finished: 4, abandoned: 2 });
    expect(agents.map(({ dropped }) => dropped.length).sort()).toEqual([0, 0, 1, 1]);
    expect(agents.map(({ visits }) => visits.at(-1)?.place)).toEqual(Array(4).fill('to-0'));
  });

  test('a queue that would make them late sends them to another shop', () => {
    const experiment = runExperiment(withOtherBakery(queueThenSchool(4)));
    expect(momentsOf(experiment)).toContain('rescheduled: queue');
    expect(experiment.record.summary).toMatchObject({ finished: 4, abandoned: 0 });
  });
});

describe('events', () => {
  test('a place found closed is replaced; one known to be closed is never tried', () => {
    const scenario = withOtherBakery(street(1, task('buy')));
    const [found, known] = [false, true].map((isKnown) =>
      runExperiment({ ...scenario, events: [closing({ place: 'bakery' }, '12:00:10', isKnown)] }),
    );
    expect([placesOf(found), placesOf(known)]).toEqual(Array(2).fill(['other', 'to-0']));
    expect([momentsOf(found), momentsOf(known)]).toEqual([['rescheduled: place-closed'], []]);
    expect(found.record.agents[0].visits[0].planned?.place).toBe('bakery');
  });

  test('with no other shop, the task is dropped', () => {
    const experiment = runExperiment({ ...street(1, task('buy')), events: [closing({ place: 'bakery' }, '12:00:10')] });
    expect(experiment.record.agents[0]).toMatchObject({ outcome: 'finished', dropped: ['buy'] });
    expect(placesOf(experiment)).toEqual(['to-0']);
  });

  test('an unknown place is taken once passed, but only if it lowers the effort', () => {
    const scenario = withOtherBakery(street(1, task('buy')));
    scenario.places[4].at = [25, 0.3];
    Object.assign(scenario.archetypes[0], { unknownPlaces: ['other'], placeEffort: { other: 0, bakery: 50 } });
    const experiment = runExperiment(scenario);
    expect([placesOf(experiment)[0], ...momentsOf(experiment)]).toEqual(['other', 'rescheduled: discovery']);
    scenario.archetypes[0].placeEffort = { other: 50 };
    expect(placesOf(runExperiment(scenario))[0]).toBe('bakery');
  });

  function twoDoors(): Scenario {
    const doors = [1, 15].map((y, index) => ({
      id: `door-${index}`,
      from: [20, y] as [number, number],
      to: [20, y + 1] as [number, number],
    }));
    const areas = [{ id: 'hall', outline: rectangle(0, 0, 40, 18) }];
    return walkScenario(
      {
        areas,
        doors,
        walls: [
          {
            id: 'wall',
            path: [
              [20, 0],
              [20, 18],
            ],
          },
        ],
      },
      [{ count: 80, from: rectangle(0, 0, 15, 6), to: [38, 2] }],
    );
  }

  test('when a door closes on a crowd, nobody passes it and the rest go round', () => {
    const experiment = runExperiment({ ...twoDoors(), events: [closing({ door: 'door-0' }, '12:00:15')] });
    const crossings = firstSamples(experiment, ({ x }) => x > 20);
    expect(crossings.filter(({ y, seconds }) => y < 5 && seconds > 15.1)).toEqual([]);
    expect(crossings.filter(({ y }) => y < 5).length).toBeGreaterThan(5);
    expect(momentsOf(experiment)).toContain('rerouted: way-closed');
    expect(experiment.record.summary).toMatchObject({ finished: 80, stuck: 0 });
  });

  test('people wait at the only door until its hours begin', () => {
    const scenario = twoDoors();
    scenario.map.doors = [{ ...scenario.map.doors[0], hours: '12:02-13:00' }];
    const experiment = runExperiment(scenario, { fps: 2 });
    const [first] = firstSamples(experiment, ({ x }) => x > 20);
    expect(first.seconds).toBeGreaterThanOrEqual(120);
    expect(first.seconds).toBeLessThan(128);
    expect(experiment.record.summary).toMatchObject({ finished: 80, stuck: 0 });
  });

  test('someone shut in by a closed street waits, and is neither finished nor stuck', () => {
    const scenario = { ...street(1), events: [closing({ street: { from: [50, -1], to: [50, 6] } }, '12:00:05')] };
    scenario.day.end = '12:04';
    const experiment = runExperiment(scenario, { fps: 1 });
    expect(experiment.record.summary).toMatchObject({ unfinished: 1, stuck: 0 });
    expect(experiment.tracks[0].at(-1)?.x).toBeLessThan(50);
  });
});

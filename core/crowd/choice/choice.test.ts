import { describe, expect, test } from 'vitest';
import { rectangle } from '../../common/geometry.ts';
import { meanOf } from '../../common/numbers.ts';
import { runExperiment } from '../experiments/experiment.ts';
import { bankOfConnectors, leavingOver, partedHall, roomWithExits, rowOfDesks } from '../experiments/questions.ts';

const NOON = 12 * 3600;
const ASIDE = rectangle(1, 0.5, 19, 7);
const run = (scenario) => runExperiment(scenario, { fps: 0.01 }).record;
const through = ({ summary }) => summary.counters.map(({ forward, backward }) => forward + backward);
const secondsOf = ({ span }) => span[1] - span[0];
const servedAt = ({ agents }, place) => agents.filter(({ visits }) => visits[0].place === place).length;
const queued = ({ agents }) => meanOf(agents.map(({ lived }) => lived.queuedSeconds));

describe('which way', () => {
  test('a crowd from one side shares two doors, says why, and does not dither', () => {
    const [one, two] = [
      [[9, 1]],
      [
        [9, 1],
        [13, 1],
      ],
    ].map((doors) => run(partedHall(doors, 150, ASIDE)));
    expect(secondsOf(two)).toBeLessThan(0.7 * secondsOf(one));
    expect(two.moments.length).toBeGreaterThan(30);
    expect(two.moments.every(({ kind, cause }) => kind === 'rerouted' && cause === 'crowd')).toBe(true);
    const changes = two.agents.map((_, agent) => two.moments.filter((moment) => moment.agent === agent).length);
    expect(changes.filter((count) => count > 2).length).toBeLessThan(4);
  });

  test('doors of unlike widths are used in about the ratio of their flows', () => {
    const [narrow, wide] = through(
      run(
        partedHall(
          [
            [8, 0.8],
            [14, 2.4],
          ],
          250,
          ASIDE,
        ),
      ),
    );
    expect(wide / narrow).toBeGreaterThan(2);
    expect(wide / narrow).toBeLessThan(4.5);
  });

  test('with no crowd, and with choosing switched off, everybody takes the nearest door', () => {
    const doors = [
      [9, 1],
      [15, 3],
    ];
    expect(through(run(partedHall(doors, 80, ASIDE)))[1]).toBeGreaterThan(10);
    expect(through(run(leavingOver(partedHall(doors, 30, ASIDE), 600)))).toEqual([30, 0]);
    expect(through(run({ ...partedHall(doors, 80, ASIDE), settings: { choosing: false } }))).toEqual([80, 0]);
  });

  test('a jam that cannot be seen turns nobody until they come to it', () => {
    const scenario = partedHall(
      [
        [3, 0.8],
        [17, 2],
      ],
      120,
      rectangle(12, 0.5, 19, 6),
    );
    scenario.map.walls.push({
      id: 'screen',
      path: [
        [0, 8],
        [11, 8],
        [11, 1.5],
      ],
    });
    scenario.map.areas.push({ id: 'far', outline: rectangle(-60, 0, 0, 6) });
    scenario.places.push({ id: 'far', type: 'spot', at: [-45, 5] });
    scenario.populations.push({ ...scenario.populations[0], id: 'late', count: 10, from: { place: 'far' } });
    const { moments } = run(scenario);
    expect(moments.length).toBeGreaterThan(0);
    expect(Math.min(...moments.map(({ x }) => x))).toBeGreaterThan(0);
  });

  test('lifts side by side are all used', () => {
    const lifts = [8, 11, 14].map((y) => ({ kind: 'lift', capacity: 8, y }));
    const [one, three] = [lifts.slice(0, 1), lifts].map((list) => run(bankOfConnectors(list, 64, ASIDE)));
    expect(secondsOf(three)).toBeLessThan(0.6 * secondsOf(one));
  });

  test('most take the escalator, unless their archetype says otherwise', () => {
    const onStairs = (escalatorShare) => {
      const pair = [
        { kind: 'stairs', width: 2.4, y: 8.5 },
        { kind: 'escalator', width: 1, y: 11.5 },
      ];
      const scenario = leavingOver(bankOfConnectors(pair, 200), 900);
      scenario.archetypes[0].escalatorShare = escalatorShare;
      return through(run(scenario))[0] / 200;
    };
    expect(Math.abs(onStairs(undefined) - 0.23)).toBeLessThan(0.09);
    expect(Math.abs(onStairs(0.3) - 0.7)).toBeLessThan(0.1);
    expect([onStairs(1), onStairs(0)]).toEqual([0, 1]);
  });

  test('people wait at a door that is about to open, and go round one that is not', () => {
    const opening = (hours) =>
      through(
        run(
          partedHall(
            [
              [3, 1.5, { hours }],
              [19, 1.5],
            ],
            10,
            rectangle(14, 1, 19, 4),
          ),
        ),
      );
    const soon = partedHall(
      [
        [3, 1.5],
        [19, 1.5],
      ],
      10,
      rectangle(14, 1, 19, 4),
    );
    soon.events = [{ id: 'opens', time: '12:00:08', change: 'open', target: { door: 'door-0' } }];
    expect(through(run(soon))).toEqual([10, 0]);
    expect(opening('12:05-13:00')).toEqual([0, 10]);
  });
});

describe('which place', () => {
  test('a jam before one exit sends people to another', () => {
    const exits = [
      [
        [22.5, 20],
        [0, 1],
      ],
      [
        [27.5, 20],
        [0, 1],
      ],
    ];
    const [near, far] = through(run(roomWithExits(rectangle(0, 0, 30, 20), rectangle(1, 1, 20, 19), 250, exits)));
    expect(near).toBeGreaterThan(far - 10);
    expect(far).toBeGreaterThan(85);
  });

  test('a second desk takes its share and most of the wait', () => {
    const [one, two] = [
      [[40, 1]],
      [
        [40, 1],
        [44, 1],
      ],
    ].map((desks) => run(leavingOver(rowOfDesks(desks, 60, 30), 1200)));
    expect(servedAt(two, 'desk-1')).toBeGreaterThan(10);
    expect(queued(two)).toBeLessThan(0.25 * queued(one));
  });

  test('a queue is weighed by the person’s own cost of waiting', () => {
    const atFarDesk = (waitCost) => {
      const scenario = rowOfDesks(
        [
          [20, 1],
          [60, 1],
        ],
        30,
        6,
      );
      scenario.archetypes[0].waitCost = waitCost;
      return servedAt(run(scenario), 'desk-1');
    };
    expect(atFarDesk(0.1)).toBe(0);
    expect(atFarDesk(5)).toBeGreaterThanOrEqual(2);
  });

  test('whoever queues at a place that closes moves on at once, and their wait is kept', () => {
    const scenario = rowOfDesks(
      [
        [10, 1],
        [78, 20],
      ],
      100,
      4,
    );
    scenario.archetypes[0].waitCost = 0.01;
    scenario.events = [{ id: 'closes', time: '12:01', change: 'close', target: { place: 'desk-0' }, known: false }];
    const record = run(scenario);
    const left = record.agents.flatMap(({ queuesLeft }) => queuesLeft);
    expect(left).toHaveLength(3);
    for (const wait of left) expect(wait).toMatchObject({ place: 'desk-0', cause: 'place-closed', left: NOON + 60.1 });
    expect(queued(record) * 4).toBeCloseTo(
      left.reduce((sum, { joined, left }) => sum + left - joined, 0),
      0,
    );
    expect(servedAt(record, 'desk-1')).toBe(3);
  });

  test('the run tells what wait there was at a place, by the time of coming', () => {
    const { delays } = run(rowOfDesks([[10, 1]], 60, 6));
    const [{ place, curve }] = delays.places;
    expect(place).toBe('desk-0');
    // The last of six is done after 7 + 6 × 61 s.
    expect(Math.abs(curve.seconds[(NOON + 120 - curve.startSeconds) / 60] - 253)).toBeLessThan(12);
  });
});

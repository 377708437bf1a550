import { describe, expect, it } from 'vitest';
import { rectangle } from '../../common/geometry.ts';
import { checkScenario } from '../../scenario/checks/index.ts';
import { runExperiment, simulationOf } from '../experiments/experiment.ts';
import { gateHall } from '../experiments/gate-halls.ts';
import { walkScenario } from '../experiments/layouts.ts';
import { firstSamples, mean, steadyFlow } from '../experiments/measures.ts';

const NOON = 12 * 3600;

describe('ticket gates', () => {
  it('pass their rate, nobody before their turn, and the wait is that of a queue', () => {
    const run = runExperiment(gateHall({ forward: 3, service: 2 }, 75));
    const passings = firstSamples(run, ({ x }) => x > 20);
    expect(steadyFlow(passings) / 1.5).toBeCloseTo(1, 1);
    const turns = run.record.gates.flatMap(({ seconds }) => seconds).sort((a, b) => a - b);
    expect(passings).toHaveLength(75);
    for (const [at, { seconds }] of passings.entries()) expect(NOON + seconds).toBeGreaterThanOrEqual(turns[at]);
    for (const { seconds } of run.record.gates)
      for (let at = 1; at < seconds.length; at++) expect(seconds[at] - seconds[at - 1]).toBeGreaterThan(1.85);
    // They are served over 50 s, and come in the first 12.
    const waits = run.record.gates.flatMap(({ waits }) => waits);
    expect(Math.abs(mean(waits) - 20)).toBeLessThan(4);
    expect(mean(run.record.agents.map(({ lived }) => lived.queuedSeconds))).toBeCloseTo(mean(waits), 0);
  });

  it('cost someone alone their service, as planned, and no wait', () => {
    const [{ visits, lived }] = runExperiment(gateHall({ forward: 1, service: 10 }, 1)).record.agents;
    expect(Math.abs(visits[0].arrive - visits[0].planned.arrive)).toBeLessThan(1);
    expect(lived.queuedSeconds + lived.heldUpSeconds).toBeLessThan(1);
  });

  it('serve two streams by their own gates, and wheelchairs by the wide one', () => {
    const adjust = (agent, index) => (index < 3 ? { ...agent, radius: 0.35 } : agent);
    const run = runExperiment(gateHall({ forward: 2, backward: 1, hasWideGate: true }, 40, 20), { adjust });
    expect(run.record.summary).toMatchObject({ finished: 60, stuck: 0 });
    for (const track of run.tracks) {
      const { agent, y } = track.find(({ x }) => x > 20 !== track[0].x > 20);
      const gate = [9, 9.85, 10.7, Infinity].findIndex((end) => y < end);
      expect(agent < 3 ? [3] : agent < 40 ? [0, 1, 3] : [2, 3]).toContain(gate);
    }
  });
});

describe('signals', () => {
  const street = (cycle) => ({
    ...walkScenario(rectangle(0, 0, 80, 4), [{ count: 25, from: rectangle(0, 0, 30, 4), to: [79, 2] }]),
    events: [35, 50, 65].map((x, at) => ({
      id: `light-${x}`,
      time: `12:00:0${3 * at}`,
      change: 'close',
      target: { street: { from: [x, 0], to: [x, 4] } },
      cycle,
    })),
  });

  it('are passed only while they are open, and build no network', () => {
    const scenario = street({ seconds: 30, open: 8 });
    const run = runExperiment(scenario);
    expect(run.record.summary).toMatchObject({ finished: 25, stuck: 0 });
    for (const [at, line] of [35, 50, 65].entries())
      for (const { seconds } of firstSamples(run, ({ x }) => x > line))
        expect((seconds - 3 * at - 0.15) % 30).toBeGreaterThan(21.8);
    const simulation = simulationOf(scenario);
    while (simulation.tick());
    expect(simulation.scene.world.navigation.share()).toHaveLength(1);
  });

  it('with bad values are problems with a place and a fix, as are gates', () => {
    const faulty = [
      street({ seconds: 0, open: 0 }),
      street({ seconds: 30, open: 30 }),
      gateHall({ forward: 1, service: -1 }, 1),
    ];
    expect(faulty.map((scenario) => checkScenario(scenario)[0])).toMatchObject([
      { field: 'events[0].cycle.seconds', location: { at: [35, 2] }, fix: { patches: [{ value: { seconds: 90 } }] } },
      { field: 'events[0].cycle.open', fix: { patches: [{ value: 15 }] } },
      { field: 'map.doors[0].service', location: { at: [20, 10] }, fix: { patches: [{ value: 2.4 }] } },
    ]);
  });
});

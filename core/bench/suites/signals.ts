// A town with hundreds of signals, each on its own offset, against the same town without.
import { clockOf, secondsOf } from '../../common/clock.ts';
import { Closures } from '../../crowd/closures.ts';
import { simulationOf } from '../../crowd/experiments/experiment.ts';
import { buildGround } from '../../ground/ground.ts';
import { passagesOf } from '../../ground/passages/passages.ts';
import { DEFAULT_CYCLE, type MapEvent } from '../../scenario/map.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { type BenchOptions, type Figure, processorMillisecondsOf } from '../harness.ts';
import { benchTown } from '../town.ts';

const PEOPLE = 300;
const SIGNALS = 300;

/** Across streets all over the town, where they are narrowest. */
function withSignals(town: Scenario): Scenario {
  const streets = passagesOf(buildGround(town)).list.filter(({ ride, floor }) => !ride && floor === 0);
  const count = Math.min(SIGNALS, streets.length);
  const signals = Array.from({ length: count }, (_, at): MapEvent => {
    const { from, to } = streets[Math.floor((at * streets.length) / count)];
    const time = clockOf(secondsOf(town.day.start) + ((37 * at) % DEFAULT_CYCLE.seconds));
    return { id: `signal-${at}`, time, change: 'close', target: { street: { from, to } }, cycle: DEFAULT_CYCLE };
  });
  return { ...town, events: [...town.events, ...signals] };
}

function costsOf(scenario: Scenario): { planning: number; walking: number; networks: number; stuck: number } {
  let made: ReturnType<typeof simulationOf> | undefined;
  const planning = processorMillisecondsOf(() => {
    made = simulationOf(scenario);
  });
  const simulation = made as ReturnType<typeof simulationOf>;
  const walking = processorMillisecondsOf(() => {
    while (simulation.tick());
  });
  const networks = simulation.scene.world.navigation.share().length;
  return { planning, walking, networks, stuck: simulation.finish().summary.stuck };
}

function switchingMilliseconds(scenario: Scenario): number {
  const { gates } = buildGround(scenario);
  return processorMillisecondsOf(() => {
    const closures = new Closures(scenario, gates);
    const start = secondsOf(scenario.day.start);
    for (let seconds = start; seconds < start + 3600; seconds = closures.nextChangeSeconds) closures.advanceTo(seconds);
  });
}

export async function run(options: BenchOptions): Promise<Figure[]> {
  const town = await benchTown(options, PEOPLE);
  const signalled = withSignals(town);
  const [plain, signals] = [town, signalled].map(costsOf);
  return [
    { name: 'signals in the town', value: signalled.events.length - town.events.length, unit: 'signals' },
    { name: 'networks built for them', value: signals.networks - plain.networks, unit: 'networks', atMost: 0 },
    { name: 'switching them for an hour', value: switchingMilliseconds(signalled), unit: 'ms' },
    { name: 'planning, against no signals', value: signals.planning / plain.planning, unit: '×' },
    { name: 'walking, against no signals', value: signals.walking / plain.walking, unit: '×' },
    { name: 'stuck among signals', value: signals.stuck, unit: 'people', atMost: PEOPLE / 100 },
  ];
}

import type { ReactElement } from 'react';
import { fruinLevel } from '../../core/analysis/maps/heat-map.ts';
import { durationInWords } from '../../core/common/clock.ts';
import { directionsOf } from '../../core/scenario/edits/map-geometry.ts';
import { findThing } from '../../core/scenario/things.ts';
import { type SelectionRef, useActiveRun } from '../document/index.ts';
import { formatNumber, PanelHeader, Section, Stat } from '../ui/index.ts';
import { TimeChart } from './time-chart.tsx';
import type { Measures } from './use-measures.ts';
import { useRunScenario } from './use-run.ts';

const PEOPLE = { label: 'People', kind: 'count' } as const;

function useDirections(counterId: string): [forward: string, backward: string] {
  const scenario = useRunScenario(useActiveRun());
  const line = scenario && findThing(scenario, 'counter', counterId);
  return line ? directionsOf(line) : ['Forward', 'Backward'];
}

function Flow({ counter, seconds }: { counter: Measures['counters'][number]; seconds: number[] }): ReactElement {
  const [forward, backward] = useDirections(counter.id);
  const series = [
    { label: forward, values: counter.forwardPerMinute },
    { label: backward, values: counter.backwardPerMinute },
  ];
  return (
    <Section title="Flow">
      <div className="crowd-stats">
        <Stat label={forward} value={formatNumber(counter.forward)} />
        <Stat label={backward} value={formatNumber(counter.backward)} />
        <Stat label="Busiest minute" value={formatNumber(counter.peakPerMinute)} />
      </div>
      <TimeChart label="Flow across the counter" y={{ label: 'People a minute' }} seconds={seconds} series={series} />
    </Section>
  );
}

function Queue({ queue, seconds }: { queue: Measures['queues'][number]; seconds: number[] }): ReactElement {
  return (
    <Section title="Queue">
      <div className="crowd-stats">
        <Stat label="Queued" value={formatNumber(queue.waits.count)} />
        <Stat label="Median wait" value={durationInWords(queue.waits.median)} />
        <Stat label="Longest wait" value={durationInWords(queue.waits.most)} />
        {queue.unserved > 0 && <Stat label="Left unserved" value={formatNumber(queue.unserved)} />}
      </div>
      <TimeChart
        label="Length of the queue"
        y={PEOPLE}
        seconds={seconds}
        series={[{ label: 'In the queue', values: queue.lengths }]}
      />
    </Section>
  );
}

function GateWaits({ gate, seconds }: { gate: Measures['gates'][number]; seconds: number[] }): ReactElement {
  const series = [{ label: 'Waiting for it', values: gate.lengths }];
  return (
    <Section title="At the gate">
      <div className="crowd-stats">
        <Stat label="Passed" value={formatNumber(gate.waits.count)} />
        <Stat label="Busiest minute" value={formatNumber(gate.peakPerMinute)} />
        <Stat label="Mean wait" value={durationInWords(gate.waits.mean)} />
        <Stat label="Longest wait" value={durationInWords(gate.waits.most)} />
      </div>
      <TimeChart label="Length of the queue" y={PEOPLE} seconds={seconds} series={series} />
    </Section>
  );
}

function Occupancy({ zone, seconds }: { zone: Measures['occupancy'][number]; seconds: number[] }): ReactElement {
  const { peak, squareMetres, people } = zone;
  return (
    <Section title={squareMetres ? 'Occupancy' : 'People indoors'}>
      <div className="crowd-stats">
        <Stat label="Most at once" value={formatNumber(peak)} />
        {squareMetres ? <Stat label="People/m²" value={formatNumber(peak / squareMetres, 2)} /> : null}
        {squareMetres ? <Stat label="Fruin level" value={fruinLevel(peak / squareMetres)} /> : null}
      </div>
      <TimeChart label="Occupancy" y={PEOPLE} seconds={seconds} series={[{ label: 'Present', values: people }]} />
    </Section>
  );
}

/** What the run measured at a counter, a place or an area; undefined if it measured nothing there. */
export function spotMeasures({ seconds, ...measures }: Measures, { kind, id }: SelectionRef): ReactElement | undefined {
  const counter = kind === 'counter' ? measures.counters.find((one) => one.id === id) : undefined;
  const queue = kind === 'place' ? measures.queues.find((one) => one.id === id) : undefined;
  const gate = kind === 'door' ? measures.gates.find((one) => one.id === id) : undefined;
  const zone = measures.occupancy.find((one) => one.kind === kind && one.id === id);
  const name = (counter ?? gate ?? queue ?? zone)?.name;
  if (name === undefined) return undefined;
  return (
    <>
      <PanelHeader title={name} subtitle="In this run" />
      {counter && <Flow counter={counter} seconds={seconds} />}
      {queue && <Queue queue={queue} seconds={seconds} />}
      {gate && <GateWaits gate={gate} seconds={seconds} />}
      {zone && <Occupancy zone={zone} seconds={seconds} />}
    </>
  );
}

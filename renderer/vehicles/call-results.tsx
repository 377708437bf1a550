import type { ReactElement } from 'react';
import {
  CALLS_NOTE,
  callsByPlatform,
  figuresOfCalls,
  heldInWords,
  isUsed,
  platformDensityOf,
} from '../../core/analysis/vehicles/calls.ts';
import { clockOf } from '../../core/common/clock.ts';
import type { RunInfo } from '../../core/service/protocol.ts';
import { FigureTable } from '../compare/figure-table.tsx';
import { useRunScenario } from '../playback/use-run.ts';
import { formatNumber, Hint, Notice, Section, Stat } from '../ui/index.ts';
import './vehicles.css';

const COLUMNS = ['Off', 'On', 'Left', 'Missed', '/m²'];

/** What a run found at all its platforms, or at one. Nothing if there is none. */
export function CallResults({ run, place }: { run: RunInfo | undefined; place?: string }): ReactElement | undefined {
  const [scenario, summary] = [useRunScenario(run), run?.summary];
  if (!scenario || !summary) return undefined;
  const platforms = callsByPlatform(scenario, summary).filter(({ id }) => (place ?? id) === id);
  if (platforms.length === 0) return undefined;
  const held = heldInWords(platforms.flatMap(({ calls }) => calls));
  return (
    <Section title="Departures" fold="open">
      {place === undefined && (
        <div className="crowd-stats">
          <Stat label="Left behind" value={formatNumber(summary.leftBehind ?? 0)} />
          <Stat label="Missed theirs" value={formatNumber(summary.missedVehicle ?? 0)} />
          <Stat label="People/m²" value={formatNumber(platformDensityOf(summary) ?? 0, 2)} />
        </div>
      )}
      <div className="stack vehicle-figures">
        {platforms.map(({ id, name, calls }) => (
          <FigureTable
            key={id}
            label={`Departures from ${name}`}
            header={[name, ...COLUMNS]}
            rows={calls.filter(isUsed).map((call) => [clockOf(call.time), ...figuresOfCalls([call])])}
          />
        ))}
      </div>
      {held && <Notice tone="warning">{held}</Notice>}
      <Hint>{CALLS_NOTE}</Hint>
    </Section>
  );
}

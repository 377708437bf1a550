import { Footprints, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { sampleWarning } from '../../core/agents/stands-for.ts';
import { clockOf, secondsOf } from '../../core/common/clock.ts';
import type { RunSummary } from '../../core/crowd/stored-run.ts';
import type { RunInfo } from '../../core/service/protocol.ts';
import { daySpan, useActiveRun, useSelection } from '../document/index.ts';
import {
  attempt,
  Button,
  ClockField,
  formatNumber,
  Hint,
  IconButton,
  Notice,
  PanelHeader,
  ProgressBar,
  Row,
  Section,
  Stat,
} from '../ui/index.ts';
import { CallResults } from '../vehicles/call-results.tsx';
import { askToDeleteRun, sizeInWords } from './run-crowd.ts';
import { RunMeasures } from './run-measures.tsx';
import { Settling } from './settling.tsx';
import { spotMeasures } from './spot-measures.tsx';
import { useMeasures } from './use-measures.ts';
import { useRunScenario } from './use-run.ts';
import { useCrowdView } from './view-state.ts';

function Summary({ summary }: { summary: RunSummary }): ReactElement {
  const figures: [string, number][] = [
    ['People', summary.agents],
    ['Finished', summary.finished],
    ['Still out', summary.unfinished],
    ['No schedule', summary.infeasible],
    ['Changed plans', summary.replanned],
    ['Dropped a task', summary.abandoned],
  ];
  return (
    <Section>
      <div className="crowd-stats">
        {figures.map(([label, value]) => (
          <Stat key={label} label={label} value={formatNumber(value)} />
        ))}
      </div>
      {summary.stuck > 0 && (
        <Notice tone="warning">
          {formatNumber(summary.stuck)} made no headway for a minute. "Stuck" in the outline shows where.
        </Notice>
      )}
    </Section>
  );
}

function SampleNotice({ run }: { run: RunInfo }): ReactElement | null {
  const scenario = useRunScenario(run);
  const warning = scenario && sampleWarning(scenario);
  return warning ? (
    <Section>
      <Notice tone="warning">{warning}</Notice>
    </Section>
  ) : null;
}

function HeatSpan(): ReactElement | null {
  const { layer, span } = useCrowdView();
  if (layer === 'none' || layer === 'densityNow' || layer === 'levelNow') return null;
  const [from, to] = span ?? daySpan();
  const setSpan = (start: number, end: number): void => useCrowdView.setState({ span: [start, end] });
  const whole = (
    <Button size="small" variant="ghost" onClick={() => useCrowdView.setState({ span: undefined })}>
      Whole run
    </Button>
  );
  return (
    <Section title="Heat map" actions={span && whole}>
      <Row label="Between">
        <ClockField
          label="Heat map from"
          value={clockOf(from)}
          onCommit={(time) => setSpan(secondsOf(time), Math.max(to, secondsOf(time)))}
        />
        <ClockField
          label="Heat map to"
          value={clockOf(to)}
          onCommit={(time) => setSpan(Math.min(from, secondsOf(time)), secondsOf(time))}
        />
      </Row>
    </Section>
  );
}

function Provenance({ run }: { run: RunInfo }): ReactElement {
  const made = new Date(run.createdAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <Section>
      <Hint>
        Made on {made} from revision {run.revision}, with seed {run.seed}, by Footfall {run.version}. It takes{' '}
        {sizeInWords(run)}.
      </Hint>
    </Section>
  );
}

export function CrowdInspector(): ReactElement {
  const [run, [selected]] = [useActiveRun(), useSelection()];
  const { data: measures, progress, error, stale } = useMeasures(run);
  if (!run) {
    return (
      <Section title="Crowd">
        <Hint>After a run, this panel shows who finished, who was late, and where it was crowded.</Hint>
      </Section>
    );
  }
  const spot = measures && selected && spotMeasures(measures, selected);
  if (spot)
    return (
      <>
        {spot}
        <SampleNotice run={run} />
        {selected.kind === 'place' && <CallResults run={run} place={selected.id} />}
      </>
    );
  const remove = (
    <IconButton icon={Trash2} label="Delete this run" onClick={() => attempt(() => askToDeleteRun(run))} />
  );
  const state = run.summary ? (run.outOfDate ? 'Out of date' : 'Click a person to follow them') : 'Running';
  return (
    <>
      <PanelHeader icon={Footprints} title={`Run ${run.number}`} subtitle={state} actions={run.summary && remove} />
      <SampleNotice run={run} />
      {run.summary && <Summary summary={run.summary} />}
      {run.summary?.days && <Settling days={run.summary.days} />}
      <CallResults run={run} />
      <HeatSpan />
      {(stale || error) && (
        <Section>
          {error ? (
            <Notice tone="error">{error}</Notice>
          ) : (
            <>
              <Hint>Measuring flows, queues and lateness…</Hint>
              <ProgressBar label="Measuring the run" fraction={progress?.fraction} />
            </>
          )}
        </Section>
      )}
      {measures && <RunMeasures measures={measures} />}
      <Provenance run={run} />
    </>
  );
}

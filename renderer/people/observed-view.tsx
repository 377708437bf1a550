import { ChartBarStacked, Upload } from 'lucide-react';
import type { ReactElement } from 'react';
import { listInWords } from '../../core/common/words.ts';
import type { Fit } from '../../core/planning/survey/fit.ts';
import { costChanges } from '../../core/scenario/edits/archetype-changes.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { findThing, nameOf } from '../../core/scenario/things.ts';
import { Scroller } from '../authoring/scroller.tsx';
import { FigureTable } from '../compare/figure-table.tsx';
import { useCommittedScenario } from '../document/index.ts';
import { attempt, Button, EmptyState, formatPercent, Hint, Notice, Stat } from '../ui/index.ts';
import { applyFit, compareWith, discardFit, loadObserved, type Observed, useObserved } from './observed-state.ts';
import { SetupBars } from './setup-bars.tsx';

function Invitation({ isBusy }: { isBusy?: boolean }): ReactElement {
  const { populations, places, day } = useCommittedScenario();
  const [first, second] = [places[0]?.id ?? 'bakery-1', places[1]?.id ?? 'school-1'];
  const setup = `${populations[0]?.id ?? 'parents'} leave=${day.start}`;
  const actions = (
    <div className="stack">
      <pre className="observed-example">{`setup,visits,count\n${setup},${first} > ${second} > home,14\n${setup},${second} > home,5`}</pre>
      <Button variant="primary" icon={Upload} disabled={isBusy} onClick={() => attempt(loadObserved)}>
        {isBusy ? 'Comparing…' : 'Load observed schedules…'}
      </Button>
    </div>
  );
  return (
    <EmptyState icon={ChartBarStacked} title="Do these people choose as real ones do?" actions={actions}>
      Load a CSV of what people were seen to do, or said they would. A setup is a population, with any of leave=, from=,
      activity= or home=. Visits are ids of places, or own places.
    </EmptyState>
  );
}

function FitOffer({ observed, fit }: { observed: Observed; fit: Fit }): ReactElement {
  const gain = ({ before, after }: Fit['fitted']): string =>
    `from ${formatPercent(before.intersection)} to ${formatPercent(after.intersection)}`;
  const action = (
    <>
      <Button variant="primary" size="small" onClick={() => attempt(() => applyFit(observed, fit))}>
        Apply the fit
      </Button>
      <Button size="small" onClick={() => discardFit(observed)}>
        Discard
      </Button>
    </>
  );
  return (
    <Notice action={action}>
      Tuning {listInWords(fit.archetypes.map((archetype) => `“${nameOf(archetype)}”`))} takes the share in common{' '}
      {gain(fit.fitted)}.{' '}
      {fit.heldOut
        ? `In the setups left out of the fit, which are the fair test, it goes ${gain(fit.heldOut)}.`
        : 'With one setup, none could be left out, so the fit is untested.'}
    </Notice>
  );
}

function FitChanges({ scenario, fit }: { scenario: Scenario; fit: Fit }): ReactElement {
  const rows = fit.archetypes.flatMap((tuned) =>
    costChanges(scenario, findThing(scenario, 'archetype', tuned.id) ?? tuned, tuned).map((change) => [
      fit.archetypes.length > 1 ? `${nameOf(tuned)} · ${change[0]}` : change[0],
      ...change.slice(1),
    ]),
  );
  if (rows.length === 0) return <Hint>No change of a cost brought the schedules closer.</Hint>;
  return (
    <div className="fit-changes">
      <FigureTable label="What the fit changes" header={['What the fit changes', 'Now', 'Fitted']} rows={rows} />
    </div>
  );
}

/** Section 6.2 and figure 7 of the paper. */
export function ObservedView(): ReactElement {
  const { observed, isBusy } = useObserved();
  const current = useCommittedScenario();
  if (!observed) return <Invitation isBusy={isBusy} />;
  const { file, scenario, comparison, fit } = observed;
  const again = (
    <Button size="small" disabled={isBusy} onClick={() => attempt(() => compareWith(file))}>
      Compare again
    </Button>
  );
  return (
    <>
      <div className="observed-head stack">
        <div className="inline">
          <Stat label="In common" value={formatPercent(comparison.mean.intersection)} />
          <Stat label="Never simulated" value={formatPercent(comparison.mean.neverGenerated)} />
          <Stat label="Never observed" value={formatPercent(comparison.mean.neverObserved)} />
          <span className="muted truncate grow">{file.name}</span>
          <Button icon={Upload} disabled={isBusy} onClick={() => attempt(loadObserved)}>
            Load…
          </Button>
          <Button
            variant={fit ? 'secondary' : 'primary'}
            disabled={isBusy}
            onClick={() => attempt(() => compareWith(file, true))}
          >
            Fit the archetypes
          </Button>
        </div>
        {scenario !== current && (
          <Notice tone="warning" action={again}>
            The scenario has changed since this comparison.
          </Notice>
        )}
        {scenario === current && fit && <FitOffer observed={observed} fit={fit} />}
      </div>
      <Scroller label="Setups" className="setups">
        {scenario === current && fit && <FitChanges scenario={scenario} fit={fit} />}
        {comparison.setups.map((scores, index) => (
          <SetupBars
            key={scores.setup}
            scenario={scenario}
            scores={scores}
            fitted={fit?.after.setups[index]}
            isHeldOut={fit?.heldOut?.setups.includes(scores.setup)}
          />
        ))}
      </Scroller>
    </>
  );
}

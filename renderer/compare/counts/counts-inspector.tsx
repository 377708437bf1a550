import { ChartScatter } from 'lucide-react';
import type { ReactElement } from 'react';
import { type Agreement, agreementRows, meanDayOf, meanHourOf } from '../../../core/analysis/counts/agreement.ts';
import { FEWEST_SITES_TO_TEST } from '../../../core/analysis/counts/fit.ts';
import { type ComparedSite, comparedDays, comparedHours } from '../../../core/analysis/counts/passings.ts';
import { formatFigure } from '../../../core/analysis/figures.ts';
import { distanceBetween } from '../../../core/common/geometry.ts';
import { useCommittedScenario } from '../../document/index.ts';
import { useJobs } from '../../service/index.ts';
import {
  attempt,
  Button,
  classes,
  counted,
  EmptyState,
  Hint,
  Notice,
  PanelHeader,
  ProgressBar,
  Section,
} from '../../ui/index.ts';
import { FigureTable } from '../figure-table.tsx';
import { DayChart, SiteScatter } from './charts.tsx';
import { applyFit, FIT_JOB, findFit, removeCounts, useComparison, useCounts } from './state.ts';

function SiteDay({ site, index }: { site: ComparedSite; index: number }): ReactElement {
  const [hours, { section }] = [comparedHours(site), site];
  const { observed, predicted } = meanHourOf(hours);
  return (
    <Section title={site.name}>
      {hours.length > 0 && <DayChart label="This site’s day" hours={hours} />}
      {section && hours.length > 0 ? (
        <Hint>
          {formatFigure(observed)} counted and {formatFigure(predicted)} predicted in a mean hour, on a line of{' '}
          {formatFigure(distanceBetween(...section.across))} m across {section.street ?? 'a way without a name'}.
        </Hint>
      ) : (
        <Hint>
          {section ? 'Its hours are outside the day.' : 'It lies on no street. Check its position in the table.'}
        </Hint>
      )}
      <Button size="small" onClick={() => removeCounts(index)}>
        Remove this site
      </Button>
    </Section>
  );
}

const losesTo = (one: Agreement, other: Agreement): boolean => (one.typicalFactor ?? 0) > (other.typicalFactor ?? 0);

function FitSection(): ReactElement {
  const [kept, scenario] = [useCounts((state) => state.fit), useCommittedScenario()];
  const job = useJobs(({ jobs }) => jobs.find(({ label }) => label === FIT_JOB));
  const fit = scenario === kept?.from || scenario === kept?.applied ? kept : undefined;
  if (!fit) {
    return (
      <Section title="Fit">
        <Hint>Tunes the populations’ sizes, hours and tastes to the counts, and never a single street.</Hint>
        <Button variant="primary" disabled={Boolean(job)} onClick={() => attempt(findFit)}>
          Fit to the counts
        </Button>
        {job && <ProgressBar label={FIT_JOB} fraction={job.progress?.fraction} />}
      </Section>
    );
  }
  const { test, changes } = fit.result;
  return (
    <Section title="Fit">
      {test ? (
        <FigureTable
          label="At sites left out"
          header={['At sites left out', 'Fitted', 'Nearby shops']}
          rows={agreementRows(test.fitted, test.baseline)}
        />
      ) : (
        <Notice tone="warning">
          With fewer than {FEWEST_SITES_TO_TEST} sites none can be left out, so the fit is untested.
        </Notice>
      )}
      {test && (
        <Hint>
          Each site was predicted without its own counts, so expect this error on streets that nobody counted.
          {losesTo(test.fitted, test.baseline) && ' Counting the shops within 200 m has a smaller typical error here.'}
        </Hint>
      )}
      {scenario === fit.from ? (
        <div className="inline">
          <Button variant="primary" onClick={() => applyFit(fit)}>
            Apply the fit
          </Button>
          <Button onClick={() => useCounts.setState({ fit: undefined })}>Discard</Button>
        </div>
      ) : (
        <Hint>The fit is applied. The agreement below is at sites that it has seen, and so flatters it.</Hint>
      )}
      <details>
        <summary>What the fit changes</summary>
        <FigureTable label="What the fit changes" header={['Value', 'Before', 'Fitted']} rows={changes} />
      </details>
    </Section>
  );
}

export function CountsInspector(): ReactElement {
  const [{ data, stale }, { counts }, { site = -1, read }] = [useComparison(), useCommittedScenario(), useCounts()];
  if (!counts?.length) {
    return (
      <EmptyState icon={ChartScatter} title="Does it agree with counted people?">
        Load a CSV with each site’s name, its longitude and latitude (or x and y), and a row or a column for each hour.
      </EmptyState>
    );
  }
  const days = comparedDays(data?.sites ?? []);
  return (
    <>
      <PanelHeader title="Counts" subtitle={`${counted(counts.length, 'site')}, against the schedules`} />
      {!data && (
        <Section>
          <Hint>Planning the day…</Hint>
        </Section>
      )}
      {data && (
        <div className={classes(stale && 'stale')}>
          {data.sites[site] && <SiteDay site={data.sites[site]} index={site} />}
          {[...(read?.counts === counts ? read.notes : []), ...data.warnings].map((text) => (
            <Notice key={text} tone="warning">
              {text}
            </Notice>
          ))}
          {days.length > 0 && (
            <>
              <FitSection />
              <Section title="Agreement" fold="open">
                <SiteScatter sites={data.sites} />
                <FigureTable label="Agreement" header={['At all sites', 'Now']} rows={agreementRows(data.agreement)} />
                <DayChart label="The mean site’s day" hours={meanDayOf(days)} />
              </Section>
            </>
          )}
        </div>
      )}
    </>
  );
}

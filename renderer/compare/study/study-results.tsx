import { scaleLinear } from 'd3-scale';
import { Download, FlaskConical } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { formatDifference, formatFigure } from '../../../core/analysis/figures.ts';
import { studyInWords } from '../../../core/analysis/study/findings.ts';
import { differs, type MeasureResult, studyResult, VERDICT_WORDS } from '../../../core/analysis/study/results.ts';
import { chooseSavePath, type OutputOf, runJob, useJobs } from '../../service/index.ts';
import {
  attempt,
  Badge,
  Button,
  counted,
  EmptyState,
  Hint,
  Notice,
  PanelHeader,
  ProgressBar,
  Section,
  toast,
} from '../../ui/index.ts';
import { useCompare, useIsOutOfDate } from '../state.ts';
import { STUDY_JOB } from './study-form.tsx';

const PLOT_PIXELS = 170;
const PLOT_MARGIN = 18;

function Measure({ measure }: { measure: MeasureResult }): ReactElement {
  const { label, unit, cases } = measure;
  const ends = cases.flatMap(({ difference }) => difference?.interval ?? []);
  const [least, most] = [Math.min(0, ...ends), Math.max(0, ...ends)];
  const x = scaleLinear(least === most ? [-1, 1] : [least, most], [PLOT_MARGIN, PLOT_PIXELS - PLOT_MARGIN]).nice(3);
  return (
    <table className="data-table compare-measure">
      <caption>
        {label} <span className="muted">({unit})</span>
      </caption>
      <thead>
        <tr>
          <th scope="col">Case</th>
          <th scope="col" className="number">
            Mean
          </th>
          <th scope="col" className="number">
            Difference (95% interval)
          </th>
          <th scope="col">
            <span className="visually-hidden">The interval, drawn</span>
            <svg width={PLOT_PIXELS} height={14} aria-hidden>
              {x.ticks(3).map((tick) => (
                <text key={tick} x={x(tick)} y={11}>
                  {formatFigure(tick, 2)}
                </text>
              ))}
            </svg>
          </th>
          <th scope="col">Verdict</th>
        </tr>
      </thead>
      <tbody>
        {[...cases.entries()].map(([order, { name, value, difference, verdict }]) => (
          <tr key={order}>
            <td>{name}</td>
            <td className="number">{formatFigure(value?.mean ?? null, 1)}</td>
            <td className="number">{order > 0 && formatDifference(difference)}</td>
            <td>
              <svg width={PLOT_PIXELS} height={26} aria-hidden>
                <path className="zero" d={`M${x(0)} 0V26`} />
                {difference?.interval && (
                  <path className="interval" d={`M${x(difference.interval[0])} 13H${x(difference.interval[1])}`} />
                )}
                {difference && <circle cx={x(difference.mean)} cy={13} r={3.5} />}
              </svg>
            </td>
            <td>
              {verdict && (
                <Badge tone={verdict === 'higher' || verdict === 'lower' ? 'info' : undefined}>
                  {VERDICT_WORDS[verdict]}
                </Badge>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function StudyCanvas(): ReactElement {
  const study = useCompare((state) => state.study);
  const job = useJobs(({ jobs }) => jobs.find(({ label }) => label === STUDY_JOB));
  const isOutOfDate = useIsOutOfDate(study);
  const result = useMemo(() => study && studyResult(study.result.design, study.result.replications), [study]);
  if (job) {
    return (
      <EmptyState
        icon={FlaskConical}
        title={job.progress?.label ?? 'Starting the study'}
        actions={<Button onClick={job.cancel}>Cancel</Button>}
      >
        <ProgressBar label={STUDY_JOB} fraction={job.progress?.fraction} />
      </EmptyState>
    );
  }
  if (!result) {
    return (
      <EmptyState icon={FlaskConical} title="Is it more than luck?">
        A study repeats each case with other people, and shows how far the difference can be trusted. Choose what
        differs on the left, and run it.
      </EmptyState>
    );
  }
  const shown = result.measures.filter((measure) => differs(measure) || result.cases.length === 1);
  const same = result.measures.filter((measure) => !shown.includes(measure)).map(({ label }) => label);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that takes the focus
    <section className="compare-study" aria-label="Results of the study" tabIndex={0}>
      <h2>{result.sweep ?? result.cases.join(', ')}</h2>
      <p className="muted">
        {counted(result.seeds.length, 'seed')}, {result.crowd ? 'planned and walked' : 'planned'}. Differences are from
        “{result.cases[0]}”.
      </p>
      {studyInWords(result).map((finding, order) =>
        order === 0 && result.overloaded.length > 0 ? (
          <Notice key={finding} tone="warning">
            {finding}
          </Notice>
        ) : (
          <p key={finding} className="compare-finding">
            {finding}
          </p>
        ),
      )}
      {isOutOfDate && <Notice tone="warning">A variant has been edited since. Run the study again.</Notice>}
      {shown.map((measure) => (
        <Measure key={measure.id} measure={measure} />
      ))}
      {same.length > 0 && <p className="muted compare-same">No difference with any seed: {same.join(', ')}.</p>}
    </section>
  );
}

async function exportStudy(study: OutputOf<'study'>): Promise<void> {
  const path = await chooseSavePath({ name: 'Study.csv', extensions: ['csv'] });
  if (!path) return;
  await runJob('Exporting the study', 'exportStudy', { ...study, path });
  toast('The study was exported.', { tone: 'success' });
}

export function StudyInspector(): ReactElement {
  const study = useCompare((state) => state.study);
  return (
    <>
      <PanelHeader title="Reading a study" />
      <Section>
        <Hint>
          With each seed, every case meets the same people. The difference from the first case is taken seed by seed, so
          that luck in who was drawn cancels out.
        </Hint>
        <Hint>
          The dot is the mean difference, and the bar its 95% confidence interval. If the bar crosses zero, the
          difference could be luck: more seeds make it shorter.
        </Hint>
        <Hint>Differences in effort, time and distance are over the people who get everything done in both cases.</Hint>
        {study && (
          <Button icon={Download} onClick={() => attempt(() => exportStudy(study.result))}>
            Export as CSV
          </Button>
        )}
      </Section>
    </>
  );
}

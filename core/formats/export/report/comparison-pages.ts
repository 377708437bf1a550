import { type ChangeSummary, type Comparison, DIFFERENCE_LABELS, DIFFERENCES } from '../../../analysis/comparison.ts';
import {
  formatChange,
  formatDifference,
  formatFigure,
  formatTimeChange,
  roughSeconds,
} from '../../../analysis/figures.ts';
import { histogramOf } from '../../../analysis/statistics.ts';
import { studyInWords } from '../../../analysis/study/findings.ts';
import { differs, type MeasureResult, type StudyResult, VERDICT_WORDS } from '../../../analysis/study/results.ts';
import { movingIn } from '../../../analysis/trade.ts';
import { counted } from '../../../common/words.ts';
import { nameIn } from '../../../scenario/names.ts';
import { type Content, markup } from '../markup.ts';
import { histogramChart, intervalChart } from '../svg/charts.ts';
import { figure, MOST_CHANGES, MOST_CHANGES_IN_KEY, mapFigure, section, sideBySide, table } from './parts.ts';
import type { ReportVariant } from './report-data.ts';

function whoGains(variant: ReportVariant, comparison: Comparison): Content {
  const row = (name: string, group: ChangeSummary): Content[] => [
    name,
    ...[group.agents, group.gain, group.lose].map((count) => formatFigure(count)),
    formatChange(group.effortChange, Math.abs(group.effortChange ?? 0) < 10 ? 1 : 0),
    formatTimeChange(group.secondsChange && roughSeconds(group.secondsChange)),
    formatChange(group.metresChange),
  ];
  const rows = comparison.populations.map((group) => row(nameIn(variant.plan.scenario.populations, group.id), group));
  const minutes = comparison.people.flatMap(({ secondsChange }) => (secondsChange === null ? [] : secondsChange / 60));
  const kinds = DIFFERENCES.filter((kind) => comparison.differences[kind] > 0).map(
    (kind) => `${DIFFERENCE_LABELS[kind]}: ${formatFigure(comparison.differences[kind])}`,
  );
  const header = ['Who', 'People', 'Gain', 'Lose', 'Mean effort', 'Mean time out', 'Mean distance (m)'];
  return [
    table('Who gains and who loses', header, [row('Everyone', comparison), ...(rows.length > 1 ? rows : [])]),
    kinds.length > 0 && markup`<p>How people’s plans change. ${kinds.join(' · ')}.</p>`,
    minutes.length > 0 &&
      figure(
        'Time out, for those who are affected',
        histogramChart(histogramOf(minutes), 'Change in minutes (below 0 is sooner)'),
      ),
  ];
}

function beforeAndAfter(
  caption: string,
  noun: string,
  rows: { name: string; before: number; after: number }[],
): Content {
  const cells = rows.map(({ name, before, after }) => [
    name,
    formatFigure(before),
    formatFigure(after),
    formatChange(after - before),
  ]);
  return table(caption, [noun, 'Before', 'After', 'Change'], cells, { most: 8 });
}

export function comparisonPages([first, second]: ReportVariant[], variant: ReportVariant): Content {
  if (!variant.differences) return undefined;
  const { comparison, visits, trade, streets, maps } = variant.differences;
  const changes = variant.differences.changes.slice(0, MOST_CHANGES);
  const more = variant.differences.changes.length - changes.length;
  const title = `Who gains from “${variant.name}”`;
  if (changes.length === 0) return section(title, 'Nothing was changed between the two.');
  const isOnFirstPage = variant === second && changes.length <= MOST_CHANGES_IN_KEY;
  return section(
    title,
    `It meets the same people as “${first.name}”, and differs from it in ${more + changes.length === 1 ? 'this' : 'these ways'}:`,
    markup`<ol>${changes.map(({ text }) => markup`<li>${text}.</li>`)}</ol>`,
    more > 0 && markup`<p>And ${counted(more, 'more change')}.</p>`,
    !isOnFirstPage &&
      maps.map((heat) =>
        mapFigure('The changes (dashed is how it was), and their effect on footfall', variant, heat.floor, {
          heat,
          changes,
        }),
      ),
    comparison.people.length > 0 && whoGains(variant, comparison),
    sideBySide(
      beforeAndAfter('People passing', 'Street, door or counter', streets),
      beforeAndAfter('Visits', 'Place', visits),
    ),
    beforeAndAfter(
      'The places that lose most passers-by',
      'Place',
      movingIn(trade, 'passersBy', -1).map(({ name, passersBy }) => ({ name, ...passersBy })),
    ),
  );
}

function measureRows({ label, unit, cases }: MeasureResult): Content[][] {
  return cases.map(({ name, value, difference, verdict }, index) => [
    index === 0 && markup`${label} <span class="soft">(${unit})</span>`,
    name,
    formatFigure(value?.mean ?? null, 1),
    index > 0 && formatDifference(difference),
    verdict && VERDICT_WORDS[verdict],
  ]);
}

export function studyPages(study: StudyResult): Content {
  const { measures, seeds, cases, sweep, crowd } = study;
  const moving = measures.filter(differs);
  const lead = `${sweep ? `${sweep}: each` : 'Each'} case was ${crowd ? 'planned and walked' : 'planned'} with ${counted(seeds.length, 'seed')}, that is, with as many different sets of people. Differences are from “${cases[0]}”, seed by seed. Where the 95% confidence interval includes 0, the difference could be luck.`;
  const header = ['Measure', 'Case', 'Mean', 'Difference (95% interval)', 'Verdict'];
  return section(
    'Is it more than luck?',
    lead,
    markup`<p>${studyInWords(study).join(' ')}</p>`,
    table('Paired differences', header, measures.flatMap(measureRows), { figuresFrom: 2, most: Infinity }),
    moving.slice(0, 2).map(({ label, unit, cases }) => figure(label, intervalChart(cases, `Difference (${unit})`))),
  );
}

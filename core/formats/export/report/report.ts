import { formatDifference, formatFigure } from '../../../analysis/figures.ts';
import { comparisonInWords, type Gist } from '../../../analysis/findings.ts';
import { type StudyResult, VERDICT_WORDS } from '../../../analysis/study/results.ts';
import { counted } from '../../../common/words.ts';
import { type Content, markup } from '../markup.ts';
import { assumptionPages } from './assumptions.ts';
import { comparisonPages, studyPages } from './comparison-pages.ts';
import { duration, mapFigure, table } from './parts.ts';
import type { ReportData, ReportVariant } from './report-data.ts';
import { STYLE } from './style.ts';
import { crowdPages, footfallPages } from './variant-pages.ts';

const GIST_ROWS: [label: string, read: (gist: Gist) => string][] = [
  ['People', (gist) => formatFigure(gist.people)],
  ['Cannot get everything done', (gist) => formatFigure(gist.infeasible)],
  ['Mean effort', (gist) => formatFigure(gist.effort)],
  ['Mean time out', (gist) => duration(gist.seconds)],
  ['Mean distance walked', (gist) => `${formatFigure(gist.metres)} m`],
  ['Mean wait for an opening', (gist) => duration(gist.waitSeconds)],
];

function overSeeds(study: StudyResult | undefined, first: string, name: string): Content {
  if (study?.cases[0] !== first || study.sweep) return undefined;
  const effort = study.measures.find(({ id }) => id === 'effort')?.cases.find((one, at) => at > 0 && one.name === name);
  if (!effort?.verdict) return undefined;
  const verdict =
    effort.verdict === 'higher' || effort.verdict === 'lower' ? 'more than luck' : VERDICT_WORDS[effort.verdict];
  return ` Over ${counted(study.seeds.length, 'seed')} the change in effort is ${formatDifference(effort.difference)}: ${verdict}.`;
}

function finding({ variants, study }: ReportData, { name, differences }: ReportVariant): Content {
  if (!differences) return undefined;
  const words = comparisonInWords(differences.comparison).join(' ');
  return markup`<div class="finding"><p><b>${name} against ${variants[0].name}.</b> ${words}${overSeeds(study, variants[0].name, name)}</p></div>`;
}

function summary(report: ReportData): Content {
  const { title, date, version, seed, variants } = report;
  const [first] = variants;
  const { description } = first.plan.scenario;
  const rows = GIST_ROWS.map(([label, read]) => [label, ...variants.map(({ gist }) => read(gist))]);
  return [
    markup`<h1>${title}</h1><p class="soft">Pedestrian study · ${date} · Footfall ${version} · seed ${seed}</p>`,
    description && markup`<p>${description}</p>`,
    variants.map((variant) => finding(report, variant)),
    table('At a glance', ['Measure', ...variants.map(({ name }) => name)], rows),
    first.footfall.map(({ floor }) => mapFigure(`The plan of ${first.name}`, first, floor, {})),
  ];
}

/** One file that needs nothing else, runs no script and asks nothing of the network. */
export function reportHtml(report: ReportData): string {
  const { title, variants, study } = report;
  const body = [
    summary(report),
    variants.map((variant) => comparisonPages(variants[0], variant)),
    study && studyPages(study),
    variants.map(footfallPages),
    variants.map(crowdPages),
    assumptionPages(report),
  ];
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${STYLE}</style></head>
<body><main>${body}</main></body></html>
`.text;
}

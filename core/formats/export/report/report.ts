import { markup } from '../markup.ts';
import { assumptionPages } from './assumptions.ts';
import { comparisonPages, studyPages } from './comparison-pages.ts';
import { crowdPages } from './crowd-pages.ts';
import { firstPage } from './first-page.ts';
import { footfallPages } from './footfall-pages.ts';
import type { ReportData } from './report-data.ts';
import { STYLE } from './style.ts';

/** One file that needs nothing else, runs no script and asks nothing of the network. */
export function reportHtml(report: ReportData): string {
  const { title, variants, study } = report;
  const body = [
    firstPage(report),
    variants.map((variant) => comparisonPages(variants, variant)),
    study && studyPages(study),
    crowdPages(variants),
    footfallPages(variants),
    markup`<div class="appendix">${assumptionPages(report)}</div>`,
  ];
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${STYLE}</style></head>
<body><main>${body}</main></body></html>
`.text;
}

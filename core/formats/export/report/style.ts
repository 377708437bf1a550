import { Markup } from '../markup.ts';
import { FONT, INK, SOFT_INK } from '../svg/sheet.ts';

export const STYLE = new Markup(`
@page { size: A4; margin: 15mm 15mm 17mm;
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt ${FONT}; color: ${SOFT_INK}; } }
html { font: 9.5pt/1.45 ${FONT}; color: ${INK}; background: #fff; font-variant-numeric: tabular-nums;
  -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body { max-width: 180mm; margin: 0 auto; overflow-wrap: break-word; }
@media screen { html { font-size: 11pt; } body { max-width: 860px; padding: 40px 24px; } }
h1 { font-size: 2.3em; line-height: 1.15; margin: 0 0 0.2em; letter-spacing: -0.02em; }
h2 { font-size: 1.45em; margin: 1.5em 0 0.3em; padding-top: 0.5em; border-top: 1.5px solid ${INK}; }
h3 { font-size: 1.1em; margin: 1.2em 0 0.3em; }
h2, h3, .lead, caption, figcaption { break-after: avoid; }
p, ol, ul { margin: 0 0 0.7em; }
p, li { break-inside: avoid; }
ol, ul { padding-left: 1.6em; }
.soft, .lead { color: ${SOFT_INK}; font-weight: 400; }
.finding { margin: 0.9em 0; padding: 0.7em 1em; background: #f1f4f9; border-left: 3px solid #2f5fb8; break-inside: avoid; }
.finding p { margin: 0.4em 0 0; }
.finding .first { margin: 0; font-size: 1.35em; line-height: 1.3; font-weight: 600; }
.appendix { font-size: 0.88em; }
.first-page table { margin-top: 0; } .first-page td { padding-block: 0.12em; }
.warning { padding: 0.5em 1em; background: #fdf4e3; border-left: 3px solid #b86e00; }
.note { margin-top: -0.7em; font-size: 0.87em; color: ${SOFT_INK}; }
.key { margin-top: -0.6em; }
.maps { display: grid; grid-template-columns: 1fr 1fr; gap: 0.4em 2.2%; }
.maps p { margin: 0 0 0.2em; color: ${SOFT_INK}; }
figure, table { margin: 0.9em 0 1.1em; break-inside: avoid; }
figure svg { display: block; width: 100%; height: auto; }
@media print { .first-page { break-after: page; } .first-page + section h2 { margin-top: 0; } }
caption, figcaption { font-weight: 600; text-align: left; padding-bottom: 0.35em; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.22em 0 0.22em 0.9em; border-bottom: 1px solid #e2e5ea; text-align: left; vertical-align: top; }
th:first-child, td:first-child { padding-left: 0; }
th { color: ${SOFT_INK}; font-weight: 500; border-color: #aab0bb; vertical-align: bottom; }
.figure { text-align: right; }
.whole, td.figure { white-space: nowrap; }
tr { break-inside: avoid; }
.pair { display: flex; gap: 2.2em; align-items: flex-start; break-inside: avoid; }
.pair > * { flex: 1; min-width: 0; margin-top: 0.3em; }
`);

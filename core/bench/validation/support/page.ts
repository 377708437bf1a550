import type { Section } from './section.ts';

const PREAMBLE = `# Validation

\`npm run validate -- --experiments DIR\` writes this page and its plots; do not edit them. \`DIR\` holds the measured
corridors, which are not part of the project; without it they are left out. Name modules, as in
\`npm run validate -- crowd-doors\`, to print only their tests. The results do not depend on the machine's speed.

Unless a test says otherwise, it uses seed 1, the default bodies, and free speeds drawn from a normal distribution of
1.34 ± 0.2 m/s, cut off at 0.8 and 1.9. The set-ups of the RiMEA guideline and of the IMO's guidelines for evacuation
analysis, and the published figures, are quoted second-hand. The [model's constants](model/crowd.md) were tuned on the
bottlenecks, on a fed corridor and on the counterflow, so those tests show a fit, not a prediction.`;

function tableOf({ header, rows }: NonNullable<Section['table']>): string {
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

export function pageOf(sections: readonly Section[]): string {
  const rows = sections.map(({ title, holds }) => [title, holds ? 'holds' : '**fails**']);
  const parts = sections.flatMap(({ title, text, table, plots = [] }) => [
    `## ${title}`,
    text,
    ...(table ? [tableOf(table)] : []),
    ...plots.map(({ file }) => `![${title}](validation/${file})`),
  ]);
  return `${[PREAMBLE, tableOf({ header: ['Test', 'Result'], rows }), ...parts].join('\n\n')}\n`;
}

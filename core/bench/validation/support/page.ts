import type { Section } from './section.ts';

const PREAMBLE = `# Validation

\`npm run validate -- --experiments DIR --counts DIR\` writes this page and its plots; do not edit them. The folders hold
the measured trajectories, and the street counts with their maps (\`town-weekday.csv\` beside \`town.osm.pbf\`). These are not
part of the project; without a folder its tests are left out. Name modules, as in
\`npm run validate -- crowd-doors\`, to print only their tests. The results do not depend on the machine's speed.

Unless a test says otherwise, it uses seed 1, the default bodies, and free speeds drawn from a normal distribution of
1.34 ± 0.2 m/s, cut off at 0.8 and 1.9. The set-ups of the RiMEA guideline and of the IMO's guidelines for evacuation
analysis, and the published figures, are quoted second-hand.

A result is *fitted* if the [model's constants](model/crowd.md), its rules or the example were set to give it: it shows
that the model can do this, and is no evidence for other cases. It is *predicted* if nothing was tuned to it.`;

function tableOf({ header, rows }: NonNullable<Section['table']>): string {
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

export function pageOf(sections: readonly Section[]): string {
  const rows = sections.map(({ title, holds, basis }) => [title, holds ? 'holds' : '**fails**', basis]);
  const parts = sections.flatMap(({ title, basis, text, table, plots = [] }) => [
    `## ${title}`,
    `*${basis === 'fitted' ? 'Fitted' : 'Predicted'}.* ${text}`,
    ...(table ? [tableOf(table)] : []),
    ...plots.map(({ file }) => `![${title}](validation/${file})`),
  ]);
  return `${[PREAMBLE, tableOf({ header: ['Test', 'Result', 'Basis'], rows }), ...parts].join('\n\n')}\n`;
}

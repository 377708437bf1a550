import type { ReactElement } from 'react';
import { sumBy } from '../../core/common/numbers.ts';
import type { SetupScores } from '../../core/planning/survey/representativeness.ts';
import { categoryColour } from '../../core/scenario/colours.ts';
import { nameIn } from '../../core/scenario/names.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { StackedBars } from '../ui/charts/index.ts';
import { Badge, counted, formatPercent, Swatch } from '../ui/index.ts';

const MOST_NAMED = 6;
const OTHERS = { label: 'All others', colour: 'var(--border-strong)' };

interface SetupBarsProps {
  scenario: Scenario;
  scores: SetupScores;
  /** With the fitted archetypes. */
  fitted?: SetupScores;
  isHeldOut?: boolean;
}

function visitsInWords(visits: string, { places, tasks }: Scenario): string {
  const named = (visit: string): string => {
    const [task, place] = visit.split('@');
    return place === undefined ? nameIn(places, visit) : `${nameIn(tasks, task)} at ${nameIn(places, place)}`;
  };
  return visits.split(' > ').map(named).join(' → ');
}

const sharesIn = ({ sequences }: SetupScores, side: 'observed' | 'simulated'): Map<string, number> =>
  new Map(sequences.map((sequence) => [sequence.visits, sequence[side]]));

/** A colour is one run of visits, within this setup only. */
export function SetupBars({ scenario, scores, fitted, isHeldOut }: SetupBarsProps): ReactElement {
  const sides = [
    { label: 'Observed', shares: sharesIn(scores, 'observed') },
    { label: 'Simulated', shares: sharesIn(scores, 'simulated') },
    ...(fitted ? [{ label: 'Fitted', shares: sharesIn(fitted, 'simulated') }] : []),
  ];
  const largest = (visits: string): number => Math.max(...sides.map(({ shares }) => shares.get(visits) ?? 0));
  const all = [...new Set(sides.flatMap(({ shares }) => [...shares.keys()]))].sort((a, b) => largest(b) - largest(a));
  const [named, others] = [all.slice(0, MOST_NAMED), all.slice(MOST_NAMED)];
  const parts = [
    ...named.map((visits, index) => ({
      label: visitsInWords(visits, scenario),
      colour: categoryColour(index),
      runs: [visits],
    })),
    ...(others.length > 0 ? [{ ...OTHERS, runs: others }] : []),
  ];
  const bars = sides.map(({ label, shares }) => ({
    label,
    values: parts.map(({ runs }) => sumBy(runs, (visits) => shares.get(visits) ?? 0)),
  }));
  return (
    <section className="setup" aria-label={scores.setup}>
      <header className="inline">
        <h3 className="truncate">{scores.setup}</h3>
        <span className="muted grow">{counted(scores.observations, 'observation')}</span>
        {isHeldOut && <Badge>Left out of the fit</Badge>}
        <strong>
          {formatPercent(scores.intersection)}
          {fitted && ` → ${formatPercent(fitted.intersection)}`} in common
        </strong>
      </header>
      <StackedBars
        label="Shares of each run of visits"
        x={{ label: 'People', kind: 'percent', domain: [0, 1] }}
        parts={parts}
        bars={bars}
        hideLegend
      />
      <table className="data-table">
        <thead>
          <tr>
            <th>Visits</th>
            {bars.map(({ label }) => (
              <th key={label} className="number">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {parts.map((part, index) => (
            <tr key={part.runs[0]}>
              <td>
                <span className="inline">
                  <Swatch colour={part.colour} />
                  {part.label}
                </span>
              </td>
              {bars.map(({ label, values }) => (
                <td key={label} className="number">
                  {formatPercent(values[index])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

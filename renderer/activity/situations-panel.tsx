import { ChevronsUpDown } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { SituationSummary } from '../../core/planning/situations.ts';
import { Scroller } from '../authoring/scroller.tsx';
import { useScenario, useVariantId } from '../document/index.ts';
import { useQuery } from '../service/index.ts';
import { classes, counted, formatNumber, Hint, IconButton, Tabs } from '../ui/index.ts';
import { SituationGraph } from './situation-graph.tsx';
import { TaskChip, type TaskMarks, taskMarksOf } from './task-marks.tsx';

const TABS = [
  { id: 'graph', title: 'Situations' },
  { id: 'ways', title: 'Ways to do it' },
] as const;

function countsInWords({ situations, sequences }: SituationSummary): string {
  if (situations === null) return 'Too many situations to count';
  const ways = sequences === null ? 'too many ways to count' : counted(sequences, 'way');
  return `${counted(situations, 'situation')} · ${ways}`;
}

function Ways({
  summary: { samples, sequences },
  marks,
}: {
  summary: SituationSummary;
  marks: TaskMarks;
}): ReactElement {
  return (
    <Scroller label="Sample ways" className="ways">
      {samples.length !== sequences && (
        <Hint>
          {samples.length} of the {sequences === null ? 'many' : formatNumber(sequences)}:
        </Hint>
      )}
      <ol aria-label="Ways to do it">
        {[...new Map(samples.map((tasks) => [JSON.stringify(tasks), tasks]))].map(([key, tasks]) => (
          <li key={key}>
            {[...tasks.entries()].map(([turn, task]) => (
              <TaskChip key={turn} mark={marks(task)} />
            ))}
            {tasks.length === 0 && <span className="muted">Nothing at all</span>}
          </li>
        ))}
      </ol>
    </Scroller>
  );
}

function Summary({ summary, tab }: { summary: SituationSummary; tab: 'graph' | 'ways' }): ReactElement {
  const scenario = useScenario();
  const { drawn, samples } = summary;
  const tasks = [...new Set(drawn?.flatMap(({ next }) => next.map(({ task }) => task)) ?? samples.flat())];
  const marks = taskMarksOf(scenario, tasks);
  if (tasks.length === 0) return <Hint>Every way to get this activity done will show here as you build it.</Hint>;
  if (tab === 'ways') return <Ways summary={summary} marks={marks} />;
  if (!drawn) {
    return (
      <>
        <p className="situations-note muted">
          There are too many situations to draw. People can still be planned; here are some of their ways.
        </p>
        <Ways summary={summary} marks={marks} />
      </>
    );
  }
  return (
    <div className="situations-split">
      <SituationGraph situations={drawn} marks={marks} />
      <Scroller label="Key to the graph" className="situations-key">
        {tasks.map((task) => (
          <TaskChip key={task} mark={marks(task)} />
        ))}
        <Hint>
          A box is how far a person has got, and when they can be there and still finish. Round ones are ends.
        </Hint>
      </Scroller>
    </div>
  );
}

/** The activity's minimal automaton, in a designer's words. */
export function SituationsPanel({ activity, onEnlarge }: { activity: string; onEnlarge(): void }): ReactElement {
  const [tab, setTab] = useState<'graph' | 'ways'>('graph');
  const { data, stale, error } = useQuery('situations', { variant: useVariantId(), activity });
  const summary = data?.activity === activity ? data : undefined;
  const counts = (
    <output className="muted">{summary?.samples.some(({ length }) => length > 0) && countsInWords(summary)}</output>
  );
  return (
    <Tabs<typeof tab>
      label="What the activity allows"
      className="situations"
      tabs={TABS}
      value={tab}
      onChange={setTab}
      actions={
        <>
          {counts}
          <IconButton icon={ChevronsUpDown} size="small" label="Enlarge or shrink this panel" onClick={onEnlarge} />
        </>
      }
    >
      <div className={classes('situations-body', stale && 'stale')}>
        {summary && <Summary summary={summary} tab={tab} />}
        {error && <Hint>This cannot be shown yet: {error}</Hint>}
      </div>
    </Tabs>
  );
}

import { CircleAlert, ListFilter, Users } from 'lucide-react';
import type { ReactElement } from 'react';
import { useCommittedScenario } from '../document/index.ts';
import type { QueryState } from '../service/index.ts';
import { errorCount, useProblems } from '../shell/problems.ts';
import { Button, counted, EmptyState, ProgressBar, runCommand } from '../ui/index.ts';
import { clearFilters, isFiltered, useListing } from './state.ts';

function Nobody({ brief }: { brief?: boolean }): ReactElement {
  const drawn = useCommittedScenario().places.length > 0;
  const action = (
    <Button variant="primary" onClick={() => runCommand(drawn ? 'people.quick-start' : 'view.map')}>
      {drawn ? 'Add people…' : 'Go to the map'}
    </Button>
  );
  return (
    <EmptyState icon={brief ? undefined : Users} title="Nobody to schedule yet" actions={!brief && action}>
      {drawn
        ? 'Add a population, and everybody in it gets a schedule.'
        : 'Draw some ground and places, then add people.'}
    </EmptyState>
  );
}

interface NoSchedulesProps {
  query: QueryState<{ people: number }>;
  /** Without buttons, where a larger panel beside it has them. */
  brief?: boolean;
}

/** Says why there is nothing to show, and what to do next. */
export function NoSchedules({ query: { data, error, progress }, brief }: NoSchedulesProps): ReactElement {
  const errors = useProblems(errorCount);
  const filtered = useListing(isFiltered);
  const peopled = useCommittedScenario().populations.some((population) => population.count > 0);
  if (!peopled) return <Nobody brief={brief} />;
  if (error) {
    const show = errors > 0 && !brief && <Button onClick={() => runCommand('dock.problems')}>Show the problems</Button>;
    return (
      <EmptyState icon={brief ? undefined : CircleAlert} title="No schedules" actions={show}>
        {errors ? `Mend ${counted(errors, 'error')} first.` : error}
      </EmptyState>
    );
  }
  if (data && filtered) {
    const clear = !brief && <Button onClick={clearFilters}>Show everybody</Button>;
    return <EmptyState icon={brief ? undefined : ListFilter} title="Nobody matches" actions={clear} />;
  }
  const bar = (
    <div className="schedules-progress">
      <ProgressBar label="Planning" fraction={progress?.fraction} />
    </div>
  );
  return <EmptyState title="Planning…" actions={bar} />;
}

import type { ReactElement } from 'react';
import { useCommittedScenario } from '../document/index.ts';
import type { QueryState } from '../service/index.ts';
import { errorCount, useProblems } from '../shell/problems.ts';
import { Button, counted, EmptyState, ProgressBar, runCommand } from '../ui/index.ts';
import { clearFilters, isFiltered, useListing, usePlanningProgress } from './state.ts';

export function PlanningBar(): ReactElement {
  return (
    <div className="schedules-progress">
      <ProgressBar label="Planning" fraction={usePlanningProgress().fraction} />
    </div>
  );
}

interface Lack {
  title: string;
  text?: string;
  action: ReactElement | false;
}

const button = (label: string, command: string): ReactElement => (
  <Button onClick={() => runCommand(command)}>{label}</Button>
);

function useLack({ data, error, stale }: QueryState<unknown>): Lack {
  const errors = useProblems(errorCount);
  const filtered = useListing(isFiltered);
  const { populations, places } = useCommittedScenario();
  if (!populations.some((population) => population.count > 0)) {
    const title = 'Nobody to schedule yet';
    return places.length > 0
      ? { title, text: 'Add people, and each gets a schedule.', action: button('Add people…', 'people.quick-start') }
      : { title, text: 'Draw some ground and places, then add people.', action: button('Go to the map', 'view.map') };
  }
  if (error && !stale) {
    const text = errors ? `Mend ${counted(errors, 'error')} first.` : error;
    return { title: 'No schedules', text, action: errors > 0 && button('Show the problems', 'dock.problems') };
  }
  if (data && filtered)
    return { title: 'Nobody matches', action: <Button onClick={clearFilters}>Show everybody</Button> };
  return { title: 'Planning…', action: <PlanningBar /> };
}

/** Says why there is nothing to show, and what to do next. A side panel is `brief`, and leaves that to the canvas. */
export function NoSchedules({ query, brief }: { query: QueryState<unknown>; brief?: boolean }): ReactElement {
  const { title, text, action } = useLack(query);
  if (brief) return <p className="ui-empty muted">{title}</p>;
  return (
    <EmptyState title={title} actions={action}>
      {text}
    </EmptyState>
  );
}

import { Workflow } from 'lucide-react';
import { type ReactElement, useEffect, useMemo } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { activitiesHolding, childrenOf, isParent } from '../../core/scenario/edits/activity-tree.ts';
import { sentenceOf } from '../../core/scenario/edits/activity-words.ts';
import { activitiesOf } from '../../core/scenario/edits/roles.ts';
import { personName } from '../../core/scenario/names.ts';
import type { Activity } from '../../core/scenario/scenario.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { useAllProblems } from '../authoring/problems.tsx';
import { Scroller } from '../authoring/scroller.tsx';
import { useScenario, useSeed, useSelection, useVariantId } from '../document/index.ts';
import { type OutputOf, useQuery } from '../service/index.ts';
import { Badge, Button, counted, EmptyState, runCommand } from '../ui/index.ts';
import { SituationsPanel } from './situations-panel.tsx';
import { TreeCanvas } from './tree-canvas.tsx';
import { MarksContext, problemsByStep, type TreeMarks } from './tree-marks.ts';
import { shownActivity, useTreeState } from './tree-state.ts';
import './situations.css';

/** Of the height, for the situations. */
const USUAL_SHARE = '33%';

interface Followed {
  person: string;
  paths: string[];
}

/** The selected person's branch. Selecting a person turns the view to their activity. */
function useFollowed(shown: string): Followed | undefined {
  const person = useSelection().find(({ kind }) => kind === 'agent')?.id;
  const [variant, seed] = [useVariantId(), useSeed()];
  const { data, stale } = useQuery(
    'branchTaken',
    person === undefined ? undefined : { variant, seed, agent: person, activity: shown },
  );
  useEffect(() => {
    if (data && !stale) useTreeState.setState({ activityId: data.activity });
  }, [data, stale]);
  return person !== undefined && data?.activity === shown ? { person, paths: data.paths } : undefined;
}

function useShares(activity: string): { planned?: OutputOf<'branchShares'>; stale: boolean } {
  const isDone = useScenario(({ populations, activities }) => {
    const holding = activitiesHolding(activity, activities);
    return populations.flatMap(activitiesOf).some((id) => holding.has(id));
  });
  const [variant, seed] = [useVariantId(), useSeed()];
  const { data, stale } = useQuery('branchShares', isDone ? { variant, seed, activity } : undefined);
  return { planned: data?.activity === activity ? data : undefined, stale };
}

function Status({
  planned,
  followed,
}: {
  planned?: OutputOf<'branchShares'>;
  followed?: Followed;
}): ReactElement | undefined {
  const scenario = useScenario();
  if (followed) {
    const words = followed.paths.length > 0 ? 'takes the lit steps' : 'takes none of these steps';
    return (
      <Badge tone="info">
        {personName(scenario, followed.person)} {words}
      </Badge>
    );
  }
  if (!planned) return undefined;
  const failing = planned.people - planned.scheduled;
  return (
    <>
      {failing > 0 && <Badge tone="warning">{counted(failing, 'person', 'people')} cannot do it</Badge>}
      {planned.scheduled > 0 && (
        <span className="muted">Shares are of {counted(planned.scheduled, 'person', 'people')}</span>
      )}
    </>
  );
}

function ActivityCanvas({ activity }: { activity: Activity }): ReactElement {
  const scenario = useScenario();
  const problems = useAllProblems();
  const followed = useFollowed(activity.id);
  const { planned, stale } = useShares(activity.id);
  const paths = followed?.paths;
  const lower = usePanelRef();
  const enlarge = (): void => lower.current?.resize(lower.current.getSize().asPercentage > 50 ? USUAL_SHARE : '100%');
  const marks = useMemo(
    (): TreeMarks => ({
      problems: problemsByStep(activity, problems),
      shares: planned?.scheduled ? new Map(planned.shares) : undefined,
      sharesAreStale: stale,
      taken: paths && new Set(paths),
    }),
    [problems, activity, planned, stale, paths],
  );
  const isEmpty = isParent(activity.root) && childrenOf(activity.root).length === 0;
  const sentence = isEmpty ? 'No steps yet.' : sentenceOf(activity.root, scenario);
  return (
    <>
      <div className="activity-head">
        <div className="inline">
          <h2 className="truncate grow">{nameOf(activity)}</h2>
          <Status planned={planned} followed={followed} />
        </div>
        <Scroller label="The activity as a sentence">
          <p>{sentence}</p>
        </Scroller>
      </div>
      <Group orientation="vertical" className="activity-panels">
        <Panel minSize={160} className="activity-panel">
          <MarksContext value={marks}>
            <TreeCanvas activity={activity} />
          </MarksContext>
        </Panel>
        <Separator className="shell-separator" aria-label="Height of the situations" />
        <Panel panelRef={lower} defaultSize={USUAL_SHARE} minSize={33} className="activity-panel">
          <SituationsPanel onEnlarge={enlarge} activity={activity.id} />
        </Panel>
      </Group>
    </>
  );
}

export function ActivitiesCanvas(): ReactElement {
  const activity = shownActivity(
    useScenario(),
    useTreeState((state) => state.activityId),
  );
  if (activity) return <ActivityCanvas activity={activity} />;
  const actions = (
    <>
      <Button variant="primary" onClick={() => runCommand('activity.new')}>
        New activity
      </Button>
      <Button onClick={() => runCommand('library.import')}>Import from a file…</Button>
    </>
  );
  return (
    <EmptyState icon={Workflow} title="What do people want to get done?" actions={actions}>
      An activity lists tasks, such as buying bread, and says which may be swapped or skipped. Each person then works
      out their own order, places and route.
    </EmptyState>
  );
}

import type { ReactElement } from 'react';
import { activitiesUsedBy, nodeAt, pathKey } from '../../core/scenario/edits/activity-tree.ts';
import { activitiesOf } from '../../core/scenario/edits/roles.ts';
import type { Activity } from '../../core/scenario/scenario.ts';
import { findThing, nameOf } from '../../core/scenario/things.ts';
import { ThingPanel } from '../authoring/thing-panel.tsx';
import { UsedBy } from '../authoring/used-by.tsx';
import { useScenario, useSelection } from '../document/index.ts';
import { addPopulation } from '../people/additions.ts';
import { Button, Hint, Keys, Section } from '../ui/index.ts';
import { PlaceTypeInspector } from './place-type-inspector.tsx';
import { StepInspector } from './step-inspector.tsx';
import { TaskFields } from './task-fields.tsx';
import { shownActivity, useTreeState } from './tree-state.ts';

const KEYS = [
  ['A', 'Add a step'],
  ['W', 'Wrap it in a group'],
  ['U', 'Unwrap a group'],
  ['C', 'Change a group’s kind'],
  ['F', 'Fold or unfold'],
  ['Alt+ArrowUp', 'Move a step, with any arrow'],
];

function ActivityInspector({ activity }: { activity: Activity }): ReactElement {
  const { activities, populations } = useScenario();
  const users = [
    ...populations
      .filter((one) => activitiesOf(one).includes(activity.id))
      .map((thing) => ({ kind: 'population' as const, thing })),
    ...activities
      .filter(({ root }) => activitiesUsedBy(root, []).has(activity.id))
      .map((thing) => ({ kind: 'activity' as const, thing })),
  ];
  return (
    <ThingPanel kind="activity" thing={activity}>
      <Section title="Used by">
        <UsedBy users={users} />
        {users.length === 0 && <Hint>Nobody does “{nameOf(activity)}” yet.</Hint>}
        <Button onClick={() => addPopulation({ activity: activity.id })}>Add people who do this</Button>
      </Section>
      <Section title="Keys" fold="open">
        {KEYS.map(([keys, words]) => (
          <div key={keys} className="inline">
            <span className="grow muted">{words}</span>
            <Keys keys={keys} />
          </div>
        ))}
      </Section>
    </ThingPanel>
  );
}

export function ActivitiesInspector(): ReactElement {
  const scenario = useScenario();
  const chosen = useSelection().at(-1);
  const { activityId, path } = useTreeState();
  const task = chosen?.kind === 'task' && findThing(scenario, 'task', chosen.id);
  const type = chosen?.kind === 'placeType' && findThing(scenario, 'placeType', chosen.id);
  const activity = shownActivity(scenario, activityId);
  const node = activity && path && nodeAt(activity.root, path);
  if (task) {
    return (
      <ThingPanel key={task.id} kind="task" thing={task}>
        <TaskFields task={task} />
      </ThingPanel>
    );
  }
  if (type) return <PlaceTypeInspector key={type.id} type={type} />;
  if (node)
    return <StepInspector key={`${activity.id} ${pathKey(path)}`} activity={activity} path={path} node={node} />;
  if (activity) return <ActivityInspector key={activity.id} activity={activity} />;
  return (
    <Section>
      <Hint>Select an activity, a task or a place type to edit it.</Hint>
    </Section>
  );
}

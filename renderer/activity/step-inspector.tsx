import { Ellipsis } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import {
  changeKind,
  isParent,
  type ParentNode,
  parentKindOf,
  pathKey,
} from '../../core/scenario/edits/activity-tree.ts';
import { PARENT_WORDS, sentenceOf, titleOf } from '../../core/scenario/edits/activity-words.ts';
import { typesOffering } from '../../core/scenario/edits/offers.ts';
import { LIMITS } from '../../core/scenario/limits.ts';
import type { TaskNode, UseNode } from '../../core/scenario/scenario.ts';
import { findThing, nameOf } from '../../core/scenario/things.ts';
import { optionsExcept, taskOptions } from '../authoring/options.ts';
import { PlaceRefSelect } from '../authoring/place-ref-select.tsx';
import { ProblemNotices, useAllProblems } from '../authoring/problems.tsx';
import { useScenario } from '../document/index.ts';
import {
  Button,
  Checkbox,
  Hint,
  IconButton,
  Menu,
  NumberField,
  optionsOf,
  PanelHeader,
  Row,
  Section,
  Select,
  TextField,
} from '../ui/index.ts';
import { CatchesRow } from '../vehicles/catching.tsx';
import { ChanceRow } from './chance-row.tsx';
import { PARENT_KINDS, STEP_ICONS, stepKindOf } from './step-icons.ts';
import { TaskFields } from './task-fields.tsx';
import { changeStep, editTree } from './tree-actions.ts';
import { stepMenu } from './tree-commands.ts';
import { problemsByStep } from './tree-marks.ts';
import { type Step, selectStep } from './tree-state.ts';
import { WindowRow } from './window-row.tsx';

function TaskRows({ node }: { node: TaskNode }): ReactElement {
  const scenario = useScenario();
  const places = useMemo(() => {
    const types = new Set(typesOffering(scenario, node.task).map(({ id }) => id));
    const chosen = node.at && 'place' in node.at ? node.at.place : undefined;
    return scenario.places.filter(({ id, type }) => types.size === 0 || types.has(type) || id === chosen);
  }, [scenario, node]);
  return (
    <>
      <Row label="Task">
        <Select
          label="Task"
          value={node.task}
          options={taskOptions(scenario)}
          onChange={(task) => changeStep(node, { task })}
        />
      </Row>
      <Row label="Where">
        <PlaceRefSelect
          label="Where"
          anywhere="Any place that offers it"
          places={places}
          value={node.at}
          onChange={(at) => changeStep(node, { at })}
        />
      </Row>
      <CatchesRow node={node} scenario={scenario} onChange={(fields) => changeStep(node, fields)} />
    </>
  );
}

function ParentRows({ node }: { node: ParentNode }): ReactElement {
  const options = PARENT_KINDS.map((kind) => ({
    value: kind,
    label: PARENT_WORDS[kind].title,
    icon: STEP_ICONS[kind],
  }));
  const times = { integer: true, max: LIMITS.repeats };
  return (
    <>
      <Row label="Kind" hint={`${PARENT_WORDS[parentKindOf(node)].meaning}.`}>
        <Select
          label="Kind"
          value={parentKindOf(node)}
          options={options}
          onChange={(kind) => editTree('Change kind', ({ activity, path }) => changeKind(activity.root, path, kind))}
        />
      </Row>
      {node.kind === 'repeat' && !(parentKindOf(node) === 'optional' && node.chance !== undefined) && (
        <Row label="Times">
          <NumberField
            label="Fewest times"
            prefix="from"
            {...times}
            min={0}
            value={node.min}
            onCommit={(min) => changeStep(node, { min, max: Math.max(min, node.max) })}
          />
          <NumberField
            label="Most times"
            prefix="to"
            {...times}
            min={1}
            value={node.max}
            onCommit={(max) => changeStep(node, { max, min: Math.min(max, node.min) })}
          />
        </Row>
      )}
      {node.kind === 'repeat' && node.max > 1 && (
        <Row label="Places">
          <Checkbox
            label="Different places each time"
            checked={Boolean(node.distinct)}
            onChange={(distinct) => changeStep(node, { distinct: distinct || undefined })}
          />
        </Row>
      )}
    </>
  );
}

function UsedActivityRows({ node, within }: { node: UseNode; within: string }): ReactElement {
  const scenario = useScenario();
  const used = findThing(scenario, 'activity', node.activity);
  return (
    <>
      <Row label="Activity">
        <Select
          label="Activity"
          value={node.activity}
          options={optionsExcept(optionsOf(scenario.activities), [within])}
          onChange={(activity) => changeStep(node, { activity })}
        />
        <Button disabled={!used} onClick={() => selectStep(node.activity, undefined)}>
          Open
        </Button>
      </Row>
      {used && <Hint>{sentenceOf(used.root, scenario)}</Hint>}
    </>
  );
}

export function StepInspector({ activity, path, node }: Step): ReactElement {
  const scenario = useScenario();
  const problems = problemsByStep(activity, useAllProblems());
  const task = node.kind === 'task' ? findThing(scenario, 'task', node.task) : undefined;
  const menu = (
    <Menu items={stepMenu} align="end">
      <IconButton icon={Ellipsis} label="More for this step" />
    </Menu>
  );
  return (
    <>
      <PanelHeader
        title={titleOf(node, scenario)}
        subtitle={`Step of ${nameOf(activity)}`}
        icon={STEP_ICONS[stepKindOf(node)]}
        actions={menu}
      />
      <Section>
        {node.kind === 'task' && <TaskRows node={node} />}
        {node.kind === 'use' && <UsedActivityRows node={node} within={activity.id} />}
        {isParent(node) && <ParentRows node={node} />}
        <ChanceRow node={node} />
        <WindowRow node={node} />
        <Row label="Label">
          <TextField
            label="Label"
            placeholder="None"
            value={node.name}
            onCommit={(name) => changeStep(node, { name })}
            onClear={() => changeStep(node, { name: undefined })}
          />
        </Row>
      </Section>
      <ProblemNotices problems={problems.get(pathKey(path)) ?? []} />
      {task && <TaskFields task={task} title="The task, wherever it is used" />}
    </>
  );
}

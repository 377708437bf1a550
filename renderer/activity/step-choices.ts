/** What the step picker offers. */

import { CircleHelp, KeyRound, type LucideIcon, Plus } from 'lucide-react';
import { matcher } from '../../core/common/search.ts';
import { capitalised } from '../../core/common/words.ts';
import {
  changeKind,
  newParent,
  type ParentKind,
  type Slot,
  treeRefusal,
  wrapNode,
} from '../../core/scenario/edits/activity-tree.ts';
import { ownInWords, PARENT_WORDS } from '../../core/scenario/edits/activity-words.ts';
import { freshNaming } from '../../core/scenario/edits/naming.ts';
import { typesOffering, withOffer } from '../../core/scenario/edits/offers.ts';
import { likelyTypesFor } from '../../core/scenario/edits/roles.ts';
import type { ActivityNode, PlaceRef, PlaceType, Scenario } from '../../core/scenario/scenario.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { taskOptions } from '../authoring/options.ts';
import { withThing } from '../authoring/thing-edits.ts';
import { lucideIconOf } from '../map/index.ts';
import { counted } from '../ui/index.ts';
import { catchingSteps } from '../vehicles/catching.tsx';
import { PARENT_KINDS, STEP_ICONS } from './step-icons.ts';
import { addStep, editTree } from './tree-actions.ts';
import { currentStep, type PickerPurpose } from './tree-state.ts';

export const NEW_TASK_SECONDS = 120;

export interface Choice {
  key: string;
  heading: string;
  label: string;
  detail?: string;
  icon?: LucideIcon;
  colour?: string;
  disabled?: boolean;
  /** The picker goes on to ask where this new task is done. */
  newTask?: string;
  run?(): void;
}

function parentChoices(run: (kind: ParentKind) => void): Choice[] {
  return PARENT_KINDS.map((kind) => {
    const { title: label, meaning: detail } = PARENT_WORDS[kind];
    return { key: kind, heading: 'Ways to combine steps', label, detail, icon: STEP_ICONS[kind], run: () => run(kind) };
  });
}

function taskChoices(slot: Slot, scenario: Scenario): Choice[] {
  return taskOptions(scenario).map(({ value: task, label, colour }) => {
    const run = (): void => addStep(slot, { kind: 'task', task });
    const detail = typesOffering(scenario, task).map(nameOf).join(', ');
    return { key: `task:${task}`, heading: 'Tasks', label, colour, detail, run };
  });
}

function activityChoices(slot: Slot, scenario: Scenario): Choice[] {
  const here = currentStep()?.activity.id ?? '';
  return scenario.activities
    .filter(({ id }) => id !== here)
    .map((activity) => {
      const node: ActivityNode = { kind: 'use', activity: activity.id };
      const disabled = Boolean(treeRefusal(node, here, scenario.activities));
      const look = { heading: 'Other activities', label: nameOf(activity), icon: STEP_ICONS.use };
      return {
        ...look,
        key: `use:${activity.id}`,
        disabled,
        detail: disabled ? 'It uses this one' : undefined,
        run: () => addStep(slot, node),
      };
    });
}

/** The choices that match what is typed, and then one to create it unless it is there already. */
function searched(choices: Choice[], typed: string, create?: Omit<Choice, 'key' | 'heading' | 'icon'>): Choice[] {
  const matches = matcher(typed);
  const isExact = (choice: Choice): boolean => choice.label.toLowerCase() === typed.toLowerCase();
  const found = choices
    .filter((choice) => matches(choice.label))
    .sort((a, b) => Number(isExact(b)) - Number(isExact(a)));
  const isNew = create && typed !== '' && !found.some(isExact);
  return isNew ? [...found, { ...create, key: 'create', heading: 'New', icon: Plus }] : found;
}

export function stepChoices(purpose: PickerPurpose, typed: string, scenario: Scenario): Choice[] {
  if (purpose.to !== 'add') {
    const [label, change] =
      purpose.to === 'wrap' ? (['Wrap step', wrapNode] as const) : (['Change kind', changeKind] as const);
    return searched(
      parentChoices((kind) => editTree(label, ({ activity }) => change(activity.root, purpose.path, kind))),
      typed,
    );
  }
  const { slot, only } = purpose;
  if (only === 'use') return searched(activityChoices(slot, scenario), typed);
  const others = only
    ? []
    : [...parentChoices((kind) => addStep(slot, newParent(kind))), ...activityChoices(slot, scenario)];
  const catching = catchingSteps(scenario, typed !== '').map(({ node, ...look }) => ({
    ...look,
    run: () => addStep(slot, node),
  }));
  return searched([...taskChoices(slot, scenario), ...catching, ...others], typed, {
    label: `Create the task “${typed}”`,
    newTask: typed,
  });
}

/** The own places on offer, with the type that is made for each if the project has none. */
const USUAL_ROLES = [
  { role: 'home', typeName: 'Home' },
  { role: 'work', typeName: 'Workplace' },
];

/** The task, the types that offer it and the step are one undo step. */
export function offerChoices(slot: Slot, taskName: string, typed: string, scenario: Scenario): Choice[] {
  function create(types: PlaceType[], at?: PlaceRef): void {
    const task = { ...freshNaming(taskName, scenario.tasks), duration: NEW_TASK_SECONDS };
    const offered = types.reduce(
      (next, type) => withThing(next, 'placeType', withOffer(type, task.id, true)),
      withThing(scenario, 'task', task),
    );
    addStep(slot, { kind: 'task', task: task.id, ...(at && { at }) }, offered);
  }
  const newType = (name: string): PlaceType[] => [freshNaming(name, scenario.placeTypes)];
  const anyOfType = scenario.placeTypes.map((type): Choice => {
    const detail = counted(scenario.places.filter((place) => place.type === type.id).length, 'place');
    return {
      key: `type:${type.id}`,
      heading: 'At any',
      label: nameOf(type),
      icon: lucideIconOf(type),
      detail,
      run: () => create([type]),
    };
  });
  const atOwn = USUAL_ROLES.map(({ role, typeName }): Choice => {
    const likely = likelyTypesFor(role, scenario);
    const types = scenario.placeTypes.filter(({ id }) => Object.hasOwn(likely, id));
    const run = (): void => create(types.length > 0 ? types : newType(typeName), { own: role });
    return {
      key: `own:${role}`,
      heading: 'At each person’s own',
      label: capitalised(ownInWords(role)),
      icon: KeyRound,
      run,
    };
  });
  const fresh = { label: `Create the place type “${typed}”`, run: () => create(newType(typed)) };
  const later = { key: 'later', heading: 'Or', label: 'Decide later', icon: CircleHelp, run: () => create([]) };
  return [...searched([...anyOfType, ...atOwn], typed, fresh), later];
}

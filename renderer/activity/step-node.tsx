import { Handle, type Node, type NodeProps, Position } from '@xyflow/react';
import { Clock, House, MapPin, Plus } from 'lucide-react';
import { type ReactElement, useContext } from 'react';
import { isClock } from '../../core/common/clock.ts';
import { capitalised, listInWords } from '../../core/common/words.ts';
import { taskColours } from '../../core/scenario/colours.ts';
import { isParent, nodesOf, pathKey, slotAt } from '../../core/scenario/edits/activity-tree.ts';
import {
  chanceInWords,
  inSentence,
  placeInWords,
  timesInWords,
  titleOf,
} from '../../core/scenario/edits/activity-words.ts';
import { typesOffering } from '../../core/scenario/edits/offers.ts';
import type { ActivityNode, Scenario, TaskNode } from '../../core/scenario/scenario.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { windowEndInShort } from '../../core/scenario/windows.ts';
import { causeOf, worstOf } from '../authoring/problems.tsx';
import { useScenario } from '../document/index.ts';
import { classes, counted, formatPercent, ToneIcon } from '../ui/index.ts';
import { STEP_ICONS, stepKindOf } from './step-icons.ts';
import { openPicker } from './tree-actions.ts';
import type { PlacedNode } from './tree-layout.ts';
import { DropContext, MarksContext } from './tree-marks.ts';
import { currentStep } from './tree-state.ts';

export type FlowStep = Node<{ placed: PlacedNode; hasShare: boolean }, 'step'>;

function PlaceLine({ node, scenario }: { node: TaskNode; scenario: Scenario }): ReactElement {
  const types = typesOffering(scenario, node.task).map((type) => inSentence(nameOf(type)));
  const Icon = node.at && 'own' in node.at && node.at.own === 'home' ? House : MapPin;
  const anywhere = types.length > 0 ? `Any ${listInWords(types, 'or')}` : 'No place offers it';
  return (
    <p data-warning={(!node.at && types.length === 0) || undefined}>
      <Icon size={11} />
      <span className="truncate">{node.at ? capitalised(placeInWords(node.at, scenario)) : anywhere}</span>
    </p>
  );
}

/** The lines that `tree-layout.ts` makes room for. */
function Lines({ node, folded, scenario }: { node: ActivityNode; folded: boolean; scenario: Scenario }): ReactElement {
  return (
    <>
      {node.name && <p className="truncate">{node.name}</p>}
      {node.kind === 'task' && <PlaceLine node={node} scenario={scenario} />}
      {node.kind === 'use' && <p>Another activity</p>}
      {node.kind === 'repeat' && stepKindOf(node) === 'repeat' && <p>{capitalised(timesInWords(node))}</p>}
      {node.kind === 'repeat' && stepKindOf(node) === 'repeat' && node.distinct && <p>Different places</p>}
      {node.chance !== undefined && <p>{chanceInWords(node.chance)}</p>}
      {node.window && (
        <p data-window>
          <Clock size={11} />
          <span className="truncate">
            {node.window.map(windowEndInShort).join(node.window.every(isClock) ? '–' : ' to ')}
          </span>
        </p>
      )}
      {folded && <p>{counted(nodesOf(node).length - 1, 'step')} folded</p>}
    </>
  );
}

export function StepNode({ data: { placed, hasShare }, selected }: NodeProps<FlowStep>): ReactElement {
  const { node, path, folded } = placed;
  const scenario = useScenario();
  const { problems, shares, sharesAreStale, taken } = useContext(MarksContext);
  const drop = useContext(DropContext);
  const key = pathKey(path);
  const title = titleOf(node, scenario);
  const own = problems.get(key) ?? [];
  const severity = worstOf(own);
  const Icon = STEP_ICONS[stepKindOf(node)];
  const colour = node.kind === 'task' ? taskColours(scenario).get(node.task) : undefined;

  function add(event: { clientX: number; clientY: number; stopPropagation(): void }): void {
    const root = currentStep()?.activity.root;
    event.stopPropagation();
    if (root) openPicker({ to: 'add', slot: slotAt(root, path) }, { x: event.clientX + 12, y: event.clientY - 14 });
  }

  return (
    <div
      className="step"
      title={[title, ...own.map(causeOf)].join('\n')}
      data-parent={isParent(node) || undefined}
      data-empty={(isParent(node) && node.children.length === 0) || undefined}
      data-selected={selected || undefined}
      data-folded={folded || undefined}
      data-taken={taken?.has(key)}
      data-problem={severity}
      data-drop={drop?.key === key ? (drop.refused ? 'refused' : drop.side) : undefined}
    >
      {colour && <span className="step-colour" style={{ background: colour }} />}
      <div className="step-title">
        {node.kind !== 'task' && <Icon size={14} />}
        <span className="truncate grow">{title}</span>
      </div>
      <Lines node={node} folded={folded} scenario={scenario} />
      <div className="step-badges">
        {severity && <ToneIcon tone={severity} />}
        {shares && hasShare && (
          <span className={classes('step-share', sharesAreStale && 'stale')}>
            {formatPercent(shares.get(key) ?? 0)}
          </span>
        )}
      </div>
      <Handle type="target" position={Position.Left} className="step-inlet" isConnectableStart={false} />
      <Handle
        type="source"
        position={Position.Right}
        className="step-add"
        isConnectableEnd={false}
        role="button"
        aria-label={`Add a step ${isParent(node) ? 'inside' : 'after'} ${title}`}
        onClick={add}
      >
        <Plus size={12} />
      </Handle>
    </div>
  );
}

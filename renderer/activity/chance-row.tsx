import type { ReactElement } from 'react';
import { isParent, parentKindOf } from '../../core/scenario/edits/activity-tree.ts';
import type { ActivityNode, RepeatNode } from '../../core/scenario/scenario.ts';
import { NumberField, Row } from '../ui/index.ts';
import { changeStep } from './tree-actions.ts';

const isOptional = (node: ActivityNode): node is RepeatNode => isParent(node) && parentKindOf(node) === 'optional';

function hintFor(node: ActivityNode): string | undefined {
  if (node.chance === undefined)
    return isOptional(node) ? 'Give a percentage, and that share of people do it, whatever it costs them.' : undefined;
  return isOptional(node) && node.min === 0
    ? 'This share of people consider it. The rest skip it.'
    : 'The rest skip it. Who they are is drawn, and is the same in every variant.';
}

/** The share of people who take a step. On an optional one it replaces the choice by effort. */
export function ChanceRow({ node }: { node: ActivityNode }): ReactElement {
  function change(chance?: number): void {
    if (isOptional(node)) changeStep(node, { chance, min: chance === undefined ? 0 : 1 });
    else changeStep(node, { chance });
  }
  return (
    <Row label="Done by" hint={hintFor(node)}>
      <NumberField
        label="Share of people who do it"
        min={0}
        max={100}
        step={5}
        decimals={1}
        unit={node.chance === undefined ? undefined : '%'}
        placeholder={isOptional(node) ? 'Those who gain by it' : '100%'}
        value={node.chance === undefined ? undefined : 100 * node.chance}
        onCommit={(percent) => change(Math.round(10 * percent) / 1000)}
        onClear={() => change()}
      />
    </Row>
  );
}

import type { LucideIcon } from 'lucide-react';
import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalSpaceAround,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceAround,
} from 'lucide-react';
import type { Axis } from '../../../core/scenario/edits/map-arrange.ts';
import { aligned, distributed } from '../../../core/scenario/edits/map-arrange.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { getCommittedScenario } from '../../document/index.ts';
import type { Command } from '../../ui/index.ts';
import { panCamera, studioCamera } from '../camera.ts';
import { nudge } from '../editor/actions.ts';
import { isMidGesture } from '../editor/driver.ts';
import { change, selectedRefs } from '../editor/editor-store.ts';
import { movableRefs } from '../editor/movable.ts';

const hasSelection = (): boolean => movableRefs(getCommittedScenario()).length > 0;

const ARROWS: [string, Point][] = [
  ['Left', [-1, 0]],
  ['Right', [1, 0]],
  ['Up', [0, 1]],
  ['Down', [0, -1]],
];
const PAN_PIXELS = { small: 48, large: 240 };

/** With nothing selected, the arrows move the view. */
export const ARROW_COMMANDS = ARROWS.flatMap(([name, towards]) =>
  (['small', 'large'] as const).map(
    (size): Command => ({
      view: 'map',
      id: `map.nudge${name}.${size}`,
      title: `Move ${name.toLowerCase()} by ${size === 'small' ? '10 cm' : '1 m'}`,
      group: 'Arrange',
      keys: [`${size === 'large' ? 'Shift+' : ''}Arrow${name}`],
      hidden: true,
      enabled: () => !isMidGesture() && (document.activeElement?.matches('body, .map-surface') ?? true),
      run: () =>
        hasSelection()
          ? nudge(towards, size)
          : panCamera(studioCamera, -towards[0] * PAN_PIXELS[size], towards[1] * PAN_PIXELS[size]),
    }),
  ),
);

const ALIGNMENTS: [id: string, title: string, icon: LucideIcon, axis: Axis, share: number, key: string][] = [
  ['left', 'Align left', AlignStartVertical, 0, 0, 'A'],
  ['centre', 'Align centres', AlignCenterVertical, 0, 0.5, 'H'],
  ['right', 'Align right', AlignEndVertical, 0, 1, 'D'],
  ['top', 'Align top', AlignStartHorizontal, 1, 1, 'W'],
  ['middle', 'Align middles', AlignCenterHorizontal, 1, 0.5, 'V'],
  ['bottom', 'Align bottom', AlignEndHorizontal, 1, 0, 'S'],
];

export const ARRANGE_COMMANDS: Command[] = [
  ...ALIGNMENTS.map(
    ([id, title, icon, axis, share, key]): Command => ({
      view: 'map',
      id: `map.align.${id}`,
      title,
      icon,
      group: 'Arrange',
      keys: [`Alt+${key}`],
      enabled: () => selectedRefs().length > 1,
      run: () => change(title, (scenario) => aligned(scenario, movableRefs(scenario), axis, share)),
    }),
  ),
  ...([0, 1] as const).map(
    (axis): Command => ({
      view: 'map',
      id: `map.distribute.${axis}`,
      title: `Distribute ${axis === 0 ? 'across' : 'up and down'}`,
      icon: axis === 0 ? AlignHorizontalSpaceAround : AlignVerticalSpaceAround,
      group: 'Arrange',
      enabled: () => selectedRefs().length > 2,
      run: () => change('Distribute', (scenario) => distributed(scenario, movableRefs(scenario), axis)),
    }),
  ),
];

import { Ellipsis } from 'lucide-react';
import type { ReactElement } from 'react';
import { Fragment } from 'react';
import type { MenuItem } from '../../ui/index.ts';
import { Divider, IconButton, Menu, NumberField, runCommand, Toolbar } from '../../ui/index.ts';
import { TOOLS } from '../tools/tools.ts';
import type { ToolId } from './editor-store.ts';
import { useEditor } from './editor-store.ts';
import { focusMap } from './open-map.ts';

const GROUPS: ToolId[][] = [
  ['select'],
  ['room', 'area', 'wall', 'door', 'gates', 'obstacle', 'column'],
  ['stairs', 'escalator', 'lift'],
  ['place', 'queue', 'ruler'],
];
const OTHERS: ToolId[] = [
  'platform',
  'waitingArea',
  'counter',
  'closure',
  'signal',
  'bands',
  'roadmap',
  'ramp',
  'building',
  'street',
  'pan',
];

function ToolButton({ id, chosen }: { id: ToolId; chosen: ToolId }): ReactElement {
  const { title, icon, keys } = TOOLS[id];
  return (
    <IconButton
      icon={icon}
      label={title}
      keys={keys}
      tooltipSide="top"
      pressed={id === chosen}
      onClick={() => runCommand(`map.tool.${id}`)}
    />
  );
}

export function ToolBar(): ReactElement {
  const chosen = useEditor((editor) => editor.tool);
  const items: MenuItem[] = [
    ...OTHERS.map((id) => ({ command: `map.tool.${id}` })),
    'separator',
    { command: 'map.underlay' },
    { command: 'map.probe' },
  ];
  return (
    <Toolbar label="Tools">
      {GROUPS.map((group) => (
        <Fragment key={group[0]}>
          {group.map((id) => (
            <ToolButton key={id} id={id} chosen={chosen} />
          ))}
          <Divider />
        </Fragment>
      ))}
      {OTHERS.includes(chosen) && <ToolButton id={chosen} chosen={chosen} />}
      <Menu items={items} align="end">
        <IconButton icon={Ellipsis} label="More tools" tooltipSide="top" />
      </Menu>
    </Toolbar>
  );
}

type Setting = 'wallThickness' | 'doorWidth' | 'columnSize';

const SETTINGS: Partial<Record<ToolId, [setting: Setting, label: string]>> = {
  room: ['wallThickness', 'Walls'],
  wall: ['wallThickness', 'Thickness'],
  door: ['doorWidth', 'Width'],
  column: ['columnSize', 'Side'],
};

function SettingField({ setting, label }: { setting: Setting; label: string }): ReactElement {
  const metres = useEditor((editor) => editor[setting]);
  const onCommit = (value: number): void => {
    useEditor.setState({ [setting]: value });
    focusMap();
  };
  return (
    <NumberField
      label={`${label} of the next one`}
      prefix={label}
      unit="m"
      min={0.01}
      max={100}
      step={0.1}
      value={metres}
      onCommit={onCommit}
    />
  );
}

/** Says what the tool would do now, and holds its one setting. */
export function ToolHint(): ReactElement {
  const { tool, hint, reshaping } = useEditor();
  const text =
    hint || (reshaping ? 'Drag a point, or a midpoint to add one · Delete removes a point · Enter ends' : '');
  const setting = SETTINGS[tool];
  return (
    <div className="map-hint floating" hidden={!text}>
      <span role="status">{text}</span>
      {setting && <SettingField setting={setting[0]} label={setting[1]} />}
    </div>
  );
}

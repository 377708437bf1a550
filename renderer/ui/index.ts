import './theme.ts';

export { messageOf } from '../../core/common/input-error.ts';
export { counted } from '../../core/common/words.ts';
export { Button, Divider, IconButton, Toolbar } from './button.tsx';
export { Checkbox, Segmented, Select, Slider } from './choices.tsx';
export { classes } from './classes.ts';
export { Dialog, Popover } from './dialog.tsx';
export type { Command, Feature, FileDrop, View, ViewEditing, ViewId } from './feature.ts';
export { Badge, EmptyState, Notice, ProgressBar, Stat, Swatch, ToneIcon } from './feedback.tsx';
export {
  ClockField,
  DurationField,
  type Notation,
  NumberField,
  SearchField,
  TextField,
  TypedField,
} from './fields.tsx';
export { formatMetres, formatNumber, formatPercent } from './figures.ts';
export { isTyping } from './keys.ts';
export { Hint, PanelHeader, Row, Section, Tabs } from './layout.tsx';
export { ContextMenu, Menu, type MenuItem } from './menu.tsx';
export { MIXED, type Mixed, shared } from './mixed.ts';
export type { Option } from './option.tsx';
export { optionsOf } from './options-of.ts';
export { OutlineList } from './outline-list.tsx';
export type { OutlineItem } from './outline-rows.ts';
export { confirm, promptText } from './questions.tsx';
export { findCommand, runCommand } from './registry.ts';
export { readToken, type Tokens, useTokens } from './theme.ts';
export { attempt, showError, toast } from './toast.tsx';
export { Keys, Tooltip } from './tooltip.tsx';
export { useSize } from './use-size.ts';

export { daySpan, pause, play, setClock, setSpeed, useClock } from './clock.ts';
export {
  getCommittedScenario,
  getProject,
  getScenario,
  getSeed,
  getVariantId,
  useCommittedScenario,
  useDocument,
  useProject,
  useScenario,
  useSeed,
  useVariantId,
  useVariantScenario,
} from './document-store.ts';
export {
  cancelPreview,
  commitPreview,
  edit,
  editByPatches,
  editTo,
  previewTo,
  redo,
  undo,
} from './edits.ts';
export * from './project-actions.ts';
export { switchVariant } from './switch-variant.ts';
export {
  endOfRun,
  getActiveRun,
  getFloorId,
  getSelection,
  reveal,
  type SelectionRef,
  select,
  showFloor,
  showRun,
  showView,
  togglePinned,
  useActiveRun,
  useFloorId,
  useSelection,
  useWorkspace,
} from './workspace.ts';

import { Command } from 'cmdk';
import { Popover } from 'radix-ui';
import { type ReactElement, useState } from 'react';
import { inSentence } from '../../core/scenario/edits/activity-words.ts';
import { useScenario } from '../document/index.ts';
import { attempt, Swatch } from '../ui/index.ts';
import { type Choice, offerChoices, stepChoices } from './step-choices.ts';
import { focusTree, type PickerPurpose, useTreeState } from './tree-state.ts';
import './step-picker.css';

function close(): void {
  useTreeState.setState({ picker: undefined });
  focusTree();
}

function wordsFor(purpose: PickerPurpose, newTask: string | undefined): [title: string, placeholder: string] {
  if (newTask) return [`Where do people ${inSentence(newTask)}?`, 'Type a kind of place, such as Bakery'];
  if (purpose.to !== 'add') return [purpose.to === 'wrap' ? 'Wrap in' : 'Change to', 'Search'];
  return purpose.only === 'use' ? ['Use another activity', 'Search'] : ['Add a step', 'Type a task, such as Buy bread'];
}

function ChoiceRow({ choice, onSelect }: { choice: Choice; onSelect(): void }): ReactElement {
  return (
    <Command.Item
      value={JSON.stringify(choice.key)}
      disabled={choice.disabled}
      className="ui-menu-item"
      onSelect={onSelect}
    >
      <span className="ui-menu-icon">
        {choice.icon ? <choice.icon size={14} /> : choice.colour && <Swatch colour={choice.colour} />}
      </span>
      <span className="truncate step-picker-label">{choice.label}</span>
      <span className="ui-menu-detail truncate">{choice.detail}</span>
    </Command.Item>
  );
}

function Choices({ purpose }: { purpose: PickerPurpose }): ReactElement {
  const scenario = useScenario();
  const [typed, setTyped] = useState('');
  const [newTask, setNewTask] = useState<string>();
  const [title, placeholder] = wordsFor(purpose, newTask);
  const choices =
    newTask && purpose.to === 'add'
      ? offerChoices(purpose.slot, newTask, typed.trim(), scenario)
      : stepChoices(purpose, typed.trim(), scenario);

  function choose(choice: Choice): void {
    setTyped('');
    setNewTask(choice.newTask);
    if (!choice.run) return;
    close();
    void attempt(choice.run);
  }

  return (
    <Command shouldFilter={false} label={title} loop>
      <p className="step-picker-title">{title}</p>
      <Command.Input
        autoFocus
        className="ui-menu-search"
        placeholder={placeholder}
        value={typed}
        onValueChange={setTyped}
      />
      <Command.List className="step-picker-list" label="Choices">
        {[...new Set(choices.map(({ heading }) => heading))].map((heading) => (
          <Command.Group key={heading} heading={heading}>
            {choices
              .filter((choice) => choice.heading === heading)
              .map((choice) => (
                <ChoiceRow key={choice.key} choice={choice} onSelect={() => choose(choice)} />
              ))}
          </Command.Group>
        ))}
      </Command.List>
      {choices.length === 0 && <p className="ui-menu-heading">{typed ? 'Nothing matches' : 'There are none yet'}</p>}
    </Command>
  );
}

/** Asks which step to add, or which group to use, wherever the question arose. */
export function StepPicker(): ReactElement | undefined {
  const picker = useTreeState((state) => state.picker);
  if (!picker) return undefined;
  return (
    <Popover.Root open onOpenChange={close}>
      <Popover.Anchor style={{ position: 'fixed', left: picker.at.x, top: picker.at.y }} />
      <Popover.Portal>
        <Popover.Content
          className="ui-menu step-picker"
          aria-label="Choose a step"
          side="right"
          align="start"
          collisionPadding={8}
          onFocusOutside={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
        >
          <Choices purpose={picker.purpose} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

import { type ReactElement, type ReactNode, useState } from 'react';
import { create } from 'zustand';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';
import './field.css';

interface Question {
  title: string;
  message?: ReactNode;
  /** The verb on the button that agrees. */
  action: string;
  danger?: boolean;
}

interface TextQuestion extends Question {
  label: string;
  value?: string;
}

type Asked = (Question | TextQuestion) & { answer(text: string | undefined): void };

const useAsked = create<{ asked?: Asked }>(() => ({}));

function put(question: Question | TextQuestion): Promise<string | undefined> {
  useAsked.getState().asked?.answer(undefined);
  return new Promise((resolve) => {
    function answer(text: string | undefined): void {
      useAsked.setState({ asked: undefined });
      resolve(text);
    }
    useAsked.setState({ asked: { ...question, answer } });
  });
}

export const confirm = async (question: Question): Promise<boolean> => (await put(question)) !== undefined;

/** Asks for one line that is not empty, such as a name. Gives `undefined` if the user cancels. */
export const promptText = (question: TextQuestion): Promise<string | undefined> => put(question);

function QuestionDialog({ asked }: { asked: Asked }): ReactElement {
  const field = 'label' in asked ? asked : undefined;
  const [text, setText] = useState(field?.value ?? '');
  const ready = !field || text.trim() !== '';
  const agree = (): unknown => ready && asked.answer(text.trim());
  const cancel = (): void => asked.answer(undefined);
  const footer = (
    <>
      <Button onClick={cancel}>Cancel</Button>
      <Button variant={asked.danger ? 'danger' : 'primary'} disabled={!ready} autoFocus={!field} onClick={agree}>
        {asked.action}
      </Button>
    </>
  );
  return (
    <Dialog title={asked.title} description={asked.message} width={400} onClose={cancel} footer={footer}>
      {field && (
        <form
          className="ui-input"
          onSubmit={(event) => {
            event.preventDefault();
            agree();
          }}
        >
          <input
            aria-label={field.label}
            placeholder={field.label}
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        </form>
      )}
    </Dialog>
  );
}

export function Questions(): ReactElement | undefined {
  const { asked } = useAsked();
  return asked && <QuestionDialog key={asked.title} asked={asked} />;
}

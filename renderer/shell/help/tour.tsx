import { Popover } from 'radix-ui';
import { type ReactElement, useEffect, useState } from 'react';
import { create } from 'zustand';
import { EXAMPLES } from '../../../resources/examples/index.ts';
import { getProject, showView } from '../../document/index.ts';
import { Button, useSize, type ViewId } from '../../ui/index.ts';
import { openExample } from '../welcome/open-example.ts';
import './help.css';

interface Step {
  /** The `data-tour` of the element that it points at. */
  target: string;
  view: ViewId;
  side: 'top' | 'right' | 'bottom' | 'left';
  title: string;
  text: string;
}

const STEPS: Step[] = [
  {
    target: 'views',
    view: 'map',
    side: 'bottom',
    title: 'Work from left to right',
    text: 'Draw the place in Map. Say what there is to do in Activities, and who comes in People. The other three views give the answers.',
  },
  {
    target: 'outline',
    view: 'schedules',
    side: 'right',
    title: 'Everybody gets a schedule',
    text: 'Each person takes the errands, places and pace that cost them least. These are the schedules that they chose. Click one to see its routes.',
  },
  {
    target: 'dock',
    view: 'schedules',
    side: 'top',
    title: 'Ask anyone why',
    text: 'Each row is a person. Click one to see why their schedule won, and what would change if they left later.',
  },
  {
    target: 'run',
    view: 'schedules',
    side: 'bottom',
    title: 'Let them walk',
    text: 'Run walks everybody at once. People queue, get in each other’s way, and think again when they are late.',
  },
  {
    target: 'variant',
    view: 'schedules',
    side: 'bottom',
    title: 'Try a change',
    text: 'Duplicate the variant, then move a shop or close a door. Schedules follow as you edit, and Compare shows who gains and who loses.',
  },
];

const useTour = create<{ index?: number }>(() => ({}));

function goTo(index: number | undefined): void {
  const step = index === undefined ? undefined : STEPS[index];
  if (step) showView(step.view);
  useTour.setState({ index: step && index });
}

export async function startTour(): Promise<void> {
  if (!getProject()) await openExample(EXAMPLES[0]);
  goTo(0);
}

function TourStep({ index }: { index: number }): ReactElement {
  const { target, side, title, text } = STEPS[index];
  const [box, setBox] = useState<DOMRect>();
  const [windowRef, { width }] = useSize();
  useEffect(() => {
    // The panels of a view that has just been shown take a frame to find their sizes.
    const frame = requestAnimationFrame(
      () => width && setBox(document.querySelector(`[data-tour="${target}"]`)?.getBoundingClientRect()),
    );
    return () => cancelAnimationFrame(frame);
  }, [target, width]);
  const last = index === STEPS.length - 1;
  return (
    <div ref={windowRef} className="tour">
      {box && (
        <Popover.Root open>
          <Popover.Anchor
            className="tour-ring"
            style={{ left: box.x, top: box.y, width: box.width, height: box.height }}
          />
          <Popover.Content
            className="tour-card floating stack"
            aria-label="Tour"
            side={side}
            sideOffset={14}
            collisionPadding={12}
            onEscapeKeyDown={() => goTo(undefined)}
          >
            <h2>{title}</h2>
            <p className="muted">{text}</p>
            <div className="inline">
              <Button variant="primary" onClick={() => goTo(index + 1)}>
                {last ? 'Done' : 'Next'}
              </Button>
              {index > 0 && <Button onClick={() => goTo(index - 1)}>Back</Button>}
              {!last && (
                <Button variant="ghost" onClick={() => goTo(undefined)}>
                  Skip the tour
                </Button>
              )}
              <span className="muted tour-count">
                {index + 1} of {STEPS.length}
              </span>
            </div>
          </Popover.Content>
        </Popover.Root>
      )}
    </div>
  );
}

export function Tour(): ReactElement | false {
  const { index } = useTour();
  return index !== undefined && <TourStep key={index} index={index} />;
}

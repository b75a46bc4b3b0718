import type { LucideIcon } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import {
  memo,
  useCallback,
  useLayoutEffect,
  useRef,
  type ComponentProps,
  type MouseEvent,
  type ReactNode,
} from 'react';
import type { Message } from '#shared/text/message';
import { parseMarkup, plain, toMarkup } from '#shared/text/rich';
import { useTranslator } from '../store/language';
import { RichText, Words } from './Words';

interface ButtonProps extends ComponentProps<'button'> {
  readonly label: Message;
  readonly icon?: LucideIcon;
  readonly look?: 'primary' | 'plain' | 'quiet';
}

export function Button({ label, icon: Icon, look = 'plain', ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className={`button ${look}`} {...rest}>
      {Icon && <Icon />}
      <Words of={label} />
    </button>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  readonly label: Message;
  readonly icon: LucideIcon;
  readonly shortcut?: string;
  readonly side?: 'top' | 'right' | 'bottom' | 'left';
}

type TippedProps = Omit<IconButtonProps, 'label'> & { readonly markup: string };

const Tipped = memo(function Tipped({ markup, icon: Icon, shortcut, side, children, ...rest }: TippedProps): ReactNode {
  const label = parseMarkup(markup);
  return (
    <Tooltip.Root>
      <Tooltip.Trigger asChild>
        <button type="button" className="icon-button" aria-label={plain(label)} {...rest}>
          <Icon />
          {children}
        </button>
      </Tooltip.Trigger>
      <Tooltip.Content className="tooltip" side={side ?? 'bottom'} sideOffset={6} collisionPadding={6}>
        <span>
          <RichText text={label} />
        </span>
        {shortcut && <kbd>{shortcut}</kbd>}
      </Tooltip.Content>
    </Tooltip.Root>
  );
});

/**
 * Its label is its tooltip and its accessible name. A tooltip is some twenty components, and a form has many, so it gets
 * props that stay the same from keystroke to keystroke.
 */
export function IconButton({ label, onClick, ...rest }: IconButtonProps): ReactNode {
  const t = useTranslator();
  const latest = useRef(onClick);
  useLayoutEffect(() => void (latest.current = onClick));
  const click = useCallback((event: MouseEvent<HTMLButtonElement>) => latest.current?.(event), []);
  return <Tipped markup={toMarkup(t(label))} onClick={click} {...rest} />;
}

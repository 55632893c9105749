import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import './controls.css';

interface Props extends ComponentProps<'button'> {
  icon?: LucideIcon;
  look?: 'plain' | 'quiet' | 'primary';
  /** The name and tooltip of a button that shows only its icon. */
  label?: string;
}

export function Button({ icon: Icon, look = 'plain', label, children, className = '', ...rest }: Props) {
  const classes = `button ${look} ${children ? '' : 'icon'} ${className}`;
  return (
    <button type="button" className={classes} aria-label={label} title={label} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

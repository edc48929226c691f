import { visible } from '../../shared/text';
import { shortPath } from './format';

/** A path on one line, cut at its start if it must be. */
export function PathText({ path, className = '' }: { path: string; className?: string }) {
  return (
    <span className={`path truncate ${className}`} title={visible(path)}>
      <bdi dir="ltr">{shortPath(path)}</bdi>
    </span>
  );
}

import type { ReactNode } from 'react';
import type { ReasonGroup } from '../../shared/actions';
import { formatCount, visible } from '../../shared/text';
import { PathText } from '../ui/path-text';
import { items } from './action-words';

/** The first paths of `count` items. */
function PathList({ paths, count }: Pick<ReasonGroup, 'paths' | 'count'>) {
  return (
    <ul className="path-list">
      {paths.map((path, at) => (
        <li key={at}>
          <PathText path={path} />
        </li>
      ))}
      {count > paths.length && <li>and {formatCount(count - paths.length)} more</li>}
    </ul>
  );
}

interface PathGroupProps extends Pick<ReasonGroup, 'paths' | 'count'> {
  title: string;
  children?: ReactNode;
}

/** A line that unfolds to the paths that it speaks of. */
export function PathGroup({ title, children, paths, count }: PathGroupProps) {
  return (
    <details className="path-group">
      <summary>{title}</summary>
      <PathList paths={paths} count={count} />
      {children}
    </details>
  );
}

export function Reasons({ outcome, groups }: { outcome: string; groups: ReasonGroup[] }) {
  return groups.map((group) => (
    <PathGroup key={group.reason} title={`${items(group.count)} ${outcome}: ${visible(group.reason)}`} {...group} />
  ));
}

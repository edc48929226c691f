import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { CATEGORIES, type ResultRow } from '../../shared/results';
import { ActionButtons } from '../actions/action-buttons';
import { layOutColumns } from '../results/columns';
import { Row } from '../results/result-row';

/** It has a type, a mark and a note, so that every font of a row is loaded. */
const SAMPLE: ResultRow = {
  scanId: 0,
  id: 0,
  name: 'sample.png',
  folder: 'folder',
  kind: 'file',
  category: 'other',
  type: 'png',
  size: 1,
  diskSize: 4096,
  gain: 4096,
  links: 1,
  cloudOnly: true,
  modified: 0,
  lastActive: null,
  ticked: false,
  lock: null,
  flag: null,
  place: null,
  note: null,
  group: null,
};

const SCREENFUL = 24;

/**
 * Lays out what a scan's first moments need, and takes it away again before anyone can see it. Code runs several times
 * slower the first time, which would otherwise be between a press of Scan and the first row.
 */
export function rehearse(): void {
  const { columns } = layOutColumns(innerWidth, 'plain', {});
  const shared = { columns, datesByActivity: false, top: 0, isTicked: false, isActive: false };
  const rows = Array.from({ length: SCREENFUL }, (_, at) => (
    <Row key={at} {...shared} position={at} row={{ ...SAMPLE, category: CATEGORIES[at % CATEGORIES.length]! }} />
  ));
  const stage = document.body.appendChild(document.createElement('div'));
  stage.style.cssText = 'position: fixed; inset: 0';
  const root = createRoot(stage);
  flushSync(() => root.render([...rows, <ActionButtons key="actions" />]));
  stage.getBoundingClientRect();
  root.unmount();
  stage.remove();
}

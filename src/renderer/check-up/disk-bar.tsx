import type { DiskUse } from '../../shared/check-up';
import { formatSize } from '../../shared/values/size';

/** From this share on, a disk is drawn as nearly full. */
const NEARLY_FULL = 0.9;

export const usedText = ({ used, total }: DiskUse): string => `${formatSize(used)} of ${formatSize(total)} used`;

/** `own` is the part of the used space to mark out. Blocks that only the system may use count as neither used nor free. */
export function DiskBar({ disk, own }: { disk: DiskUse; own?: number }) {
  const usable = disk.used + disk.free || 1;
  const marked = Math.min(own ?? disk.used, disk.used);
  return (
    <span className="disk-bar" aria-hidden data-full={own === undefined && disk.used / usable >= NEARLY_FULL}>
      {marked > 0 && <span className="own" style={{ width: `${(marked / usable) * 100}%` }} />}
      <span className="others" style={{ width: `${((disk.used - marked) / usable) * 100}%` }} />
    </span>
  );
}

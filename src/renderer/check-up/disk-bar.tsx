import type { DiskUse } from '../../shared/check-up';
import { formatSize } from '../../shared/values/size';

/** From this share on, a disk is drawn as nearly full. */
const NEARLY_FULL = 0.9;
const LEAST_RESERVED = 0.001;

export const usedText = ({ used, total }: DiskUse): string => `${formatSize(used)} of ${formatSize(total)} used`;

/** What is neither used nor free. Next to nothing is only the file system's own rounding, and counts as none. */
export function reservedOf({ total, used, free }: DiskUse): number {
  const reserved = total - used - free;
  return reserved >= total * LEAST_RESERVED ? reserved : 0;
}

export const WHY_RESERVED = 'The file system keeps this space for the system itself, so your files cannot use it.';

/** `own` is the part of the used space to mark out. */
export function DiskBar({ disk, own }: { disk: DiskUse; own?: number }) {
  const marked = Math.min(own ?? disk.used, disk.used);
  const reserved = reservedOf(disk);
  const isNearlyFull = disk.used / (disk.used + disk.free || 1) >= NEARLY_FULL;
  const widthOf = (bytes: number) => ({ width: `${(bytes / (disk.total || 1)) * 100}%` });
  return (
    <span className="disk-bar" aria-hidden data-full={own === undefined && isNearlyFull}>
      {marked > 0 && <span className="own" style={widthOf(marked)} />}
      <span className="others" style={widthOf(disk.used - marked)} />
      {reserved > 0 && (
        <span
          className="reserved"
          style={widthOf(reserved)}
          title={`${formatSize(reserved)} reserved. ${WHY_RESERVED}`}
        />
      )}
    </span>
  );
}

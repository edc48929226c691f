/** `share` runs from 0 to 1, and is null for work of unknown length. */
export function ProgressBar({ label, share }: { label: string; share: number | null }) {
  const percent = share === null ? undefined : Math.min(100, Math.round(share * 100));
  return (
    <div className="progress" role="progressbar" aria-label={label} aria-valuenow={percent}>
      <div style={{ width: percent === undefined ? undefined : `${percent}%` }} />
    </div>
  );
}

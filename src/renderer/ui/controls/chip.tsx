import { X } from 'lucide-react';

export function Chip({ text, onRemove }: { text: string; onRemove: () => void }) {
  return (
    <span className="chip">
      <bdi className="truncate">{text}</bdi>
      <button type="button" aria-label={`Remove ${text}`} onClick={onRemove}>
        <X />
      </button>
    </span>
  );
}

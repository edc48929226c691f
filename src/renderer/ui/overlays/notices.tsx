import { Info, TriangleAlert, X } from 'lucide-react';
import { visible } from '../../../shared/text';
import { Button } from '../controls/button';
import { dismissNotice, useNotices } from './notices-store';

export function Notices() {
  const { notices } = useNotices();
  return (
    // The attribute keeps notices readable and clickable while a dialog is open.
    <section className="notices" aria-label="Notices" aria-live="polite" data-react-aria-top-layer>
      {notices.map(({ id, text, isProblem, offer }) => (
        <div key={id} className="notice" role={isProblem ? 'alert' : undefined}>
          {isProblem ? <TriangleAlert /> : <Info />}
          <p className="selectable">{text.split('\n').map(visible).join('\n')}</p>
          {offer && (
            <Button
              look="link"
              onPress={() => {
                dismissNotice(id);
                offer.accept();
              }}
            >
              {offer.label}
            </Button>
          )}
          <Button look="quiet" icon={X} aria-label="Dismiss" onPress={() => dismissNotice(id)} />
        </div>
      ))}
    </section>
  );
}

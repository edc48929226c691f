import './list.css';
import { visible } from '../../shared/text';

const EXTENSION = /(?<=.)(\.tar)?\.[a-z\d]{1,8}$/i;

/** A name on one line. One that does not fit keeps its extension, and its beginning in whichever way it is read. */
export function FileName({ name }: { name: string }) {
  const text = visible(name);
  const end = EXTENSION.exec(text)?.index ?? text.length;
  return (
    <bdi dir="ltr" className="file-name" title={text}>
      <span dir="auto" className="truncate" data-long={end > 6}>
        {text.slice(0, end)}
      </span>
      {text.slice(end)}
    </bdi>
  );
}

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const PHOTOS =
  words(`jpg jpeg jpe png gif webp avif heic heif hif jxl tif tiff bmp psd dng cr2 cr3 crw nef nrw arw sr2 srf
  raf orf rw2 pef srw x3f 3fr iiq erf mrw kdc rwl gpr raw`);
const VIDEOS = words('mp4 m4v mov avi mkv webm wmv flv mpg mpeg mts m2ts 3gp mxf ogv mod insv');
/** Edits and metadata, from photo editors, phones, cameras and exports of cloud albums. */
const OF_BOTH = words('xmp aae json thm');
const OF_PHOTOS = words('pp3 dop on1 arp acr cos');
/** Subtitles, descriptions, and the small previews that action cameras and drones write. */
const OF_VIDEOS = words('srt vtt ass ssa sub idx smi nfo lrv lrf moi');
/** What may stand between a name and a sidecar's extension: a language, or the word that Google's export adds. */
const QUALIFIER = /(\.[a-z]{2,3}(-[a-z]{2,4})?)?(\.(forced|sdh|default))?$|\.supp[a-z-]*$/;

function split(name: string): [stem: string, extension: string] {
  const dot = name.lastIndexOf('.');
  return dot > 0 ? [name.slice(0, dot), name.slice(dot + 1)] : [name, ''];
}

/**
 * Which files of one folder describe which of its photos and videos. A sidecar is named after the whole name
 * (`a.jpg.xmp`) or the name without its extension (`a.xmp`), in any case. The second may serve both `a.jpg` and `a.nef`.
 */
export class Sidecars {
  private readonly byStem = new Map<string, string[]>();

  constructor(names: Iterable<string>) {
    for (const name of names) {
      const [stem, extension] = split(name.toLowerCase());
      if (!OF_BOTH.has(extension) && !OF_PHOTOS.has(extension) && !OF_VIDEOS.has(extension)) continue;
      const isQualified = extension === 'json' ? /\.supp[a-z-]*$/.test(stem) : OF_VIDEOS.has(extension);
      const plain = isQualified ? stem.replace(QUALIFIER, (end) => (VIDEOS.has(end.slice(1)) ? end : '')) : stem;
      for (const key of new Set([stem, plain])) this.byStem.set(key, [...(this.byStem.get(key) ?? []), name]);
    }
  }

  of(name: string): string[] {
    const whole = name.toLowerCase();
    const [stem, extension] = split(whole);
    const own = PHOTOS.has(extension) ? OF_PHOTOS : VIDEOS.has(extension) ? OF_VIDEOS : null;
    if (!own) return [];
    return [...new Set([whole, stem].flatMap((key) => this.byStem.get(key) ?? []))].filter((sidecar) => {
      const [, kind] = split(sidecar.toLowerCase());
      return OF_BOTH.has(kind) || own.has(kind);
    });
  }
}

/** What a sidecar must be called once its photo or video has a new name. It keeps its style. */
export function renamedSidecar(sidecar: string, oldName: string, newName: string): string {
  return sidecar.toLowerCase().startsWith(`${oldName.toLowerCase()}.`)
    ? newName + sidecar.slice(oldName.length)
    : split(newName)[0] + sidecar.slice(split(oldName)[0].length);
}

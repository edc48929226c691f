// Real JPEG photos with EXIF, made without a library. Each 8 x 8 block is one colour, which needs no cosine transform.

// prettier-ignore
const SKIES = [
  [[70, 130, 200], [215, 232, 245], [96, 140, 84], [24, 62, 44]],
  [[58, 70, 140], [255, 176, 120], [140, 96, 130], [36, 28, 60]],
  [[40, 150, 190], [250, 240, 210], [226, 180, 120], [140, 84, 48]],
  [[120, 140, 170], [236, 240, 246], [190, 206, 222], [58, 80, 108]],
  [[16, 22, 60], [70, 96, 150], [40, 60, 96], [8, 14, 30]],
];

/** Gives the colour of each point of a landscape, where both coordinates run from 0 to 1. */
function scene(seed, aspect) {
  const [zenith, horizon, far, near] = SKIES[seed % SKIES.length];
  const blend = (from, to, share) => from.map((value, at) => value + (to[at] - value) * share);
  const hills = [0, 1, 2, 3].map((hill) => blend(far, near, hill / 3));
  const sun = [0.15 + ((seed * 0.37) % 0.7), 0.14 + ((seed * 0.11) % 0.2)];
  return (x, y) => {
    for (let hill = 3; hill >= 0; hill--) {
      if (y > 0.5 + hill * 0.11 + 0.07 * Math.sin(x * (5 + hill * 2) + seed * (hill + 1))) return hills[hill];
    }
    if (Math.hypot((x - sun[0]) * aspect, y - sun[1]) < 0.06) return [255, 248, 224];
    return blend(zenith, horizon, Math.min(1, y / 0.55));
  };
}

const short = (value) => [value >> 8, value & 255];
const long = (value) => [0, 0, ...short(value)];
const segment = (marker, ...bytes) => [0xff, marker, ...short(bytes.length + 2), ...bytes];

/** A TIFF header, a first folder with the orientation, and an EXIF folder with the date taken. */
function exif(taken, orientation) {
  const field = (tag, type, count, value) => [...short(tag), ...short(type), ...long(count), ...value];
  const first = [...field(0x112, 3, 1, [...short(orientation), 0, 0]), ...field(0x8769, 4, 1, long(38))];
  return segment(
    0xe1,
    ...Buffer.from('Exif\0\0MM\0*'),
    ...long(8),
    ...short(2),
    ...first,
    ...long(0),
    ...short(1),
    ...field(0x9003, 2, 20, long(56)),
    ...long(0),
    ...Buffer.from(`${taken}\0`),
  );
}

function encodeBlocks(across, down, colourAt) {
  const bytes = [];
  let [pending, count] = [0, 0];
  function put(value, length) {
    pending = (pending << length) | value;
    for (count += length; count >= 8; count -= 8) {
      const byte = (pending >> (count - 8)) & 255;
      bytes.push(byte);
      if (byte === 255) bytes.push(0);
    }
  }
  const previous = [0, 0, 0];
  function putLevel(channel, level) {
    const step = Math.round(level) - previous[channel];
    const length = 32 - Math.clz32(Math.abs(step));
    previous[channel] += step;
    put(length, 4);
    put(step < 0 ? step + (1 << length) - 1 : step, length);
    // The end of the block.
    put(0, 1);
  }
  for (let y = 0; y < down; y++) {
    for (let x = 0; x < across; x++) {
      const [red, green, blue] = colourAt(x / across, y / down);
      const light = 0.299 * red + 0.587 * green + 0.114 * blue;
      putLevel(0, light - 128);
      putLevel(1, 0.564 * (blue - light));
      putLevel(2, 0.713 * (red - light));
    }
  }
  put(127, 7);
  return bytes;
}

/**
 * `taken` is written as EXIF does, "2021:06:14 09:30:00". A photo that `isTurned` is stored on its side, as by a camera
 * held upright, and is a portrait once its orientation is honoured.
 */
export function photo(seed, { taken, isTurned = false, width = 2400, height = 1600 } = {}) {
  const upright = scene(seed, isTurned ? height / width : width / height);
  const codeCounts = (length, count) => Array.from({ length: 16 }, (_, at) => (at === length - 1 ? count : 0));
  const head = [
    0xff,
    0xd8,
    ...(taken ? exif(taken, isTurned ? 6 : 1) : []),
    ...segment(0xdb, 0, ...Array(64).fill(8)),
    ...segment(0xc0, 8, ...short(height), ...short(width), 3, ...[1, 2, 3].flatMap((id) => [id, 0x11, 0])),
    ...segment(0xc4, 0x00, ...codeCounts(4, 12), ...Array(12).keys()),
    ...segment(0xc4, 0x10, ...codeCounts(1, 1), 0),
    ...segment(0xda, 3, 1, 0, 2, 0, 3, 0, 0, 63, 0),
  ];
  const blocks = encodeBlocks(
    Math.ceil(width / 8),
    Math.ceil(height / 8),
    isTurned ? (x, y) => upright(1 - y, x) : upright,
  );
  return Buffer.concat([Buffer.from(head), Buffer.from(blocks), Buffer.of(0xff, 0xd9)]);
}

import { ITS_NAME, place, under, type PathRow, type Signs } from './row';

function cache(owner: string, refill: string, paths: string[], ...ways: Signs[]): PathRow[] {
  const known = { ...place('cache', owner, 'cache'), refill };
  return (ways.length > 0 ? ways : [{}]).map((signs) => ({ ...signs, paths, place: known }));
}

const DOWNLOADS = 'Packages are downloaded again by the next install.';
const BUILDS = 'The next build takes longer.';
const PAGES = 'Pages load more slowly once. Logins and history stay.';
const STARTS = 'It starts more slowly once. Logins and settings stay.';

const MAC = '~/Library/Caches';
/** Where Linux and macOS have a cache of this name. */
const unix = (name: string): string[] => [`CACHE/${name}`, `${MAC}/${name}`];

/** On Windows a browser built on Chromium keeps its cache in each profile. Elsewhere it has a folder of its own. */
function browser(owner: string, linux: string, mac: string, windows: string, ...more: string[]): PathRow[] {
  return [
    // A browser can be told to keep its profiles anywhere, even here.
    ...cache(owner, PAGES, [`CACHE/${linux}`, `${MAC}/${mac}`, ...more], { lacks: 'Local State' }),
    ...cache(owner, PAGES, under(`LOCAL/${windows}/User Data/*`, 'Cache|Code Cache|GPUCache')),
  ];
}

const APP_FOLDERS = ['CONFIG/*', '~/Library/Application Support/*', 'ROAMING/*', '~/.var/app/*/config/*'];
const inApps = (names: string): string[] => APP_FOLDERS.flatMap((folder) => under(folder, names));

/**
 * The allow-list: whole folders that their program fills again unasked, and that nothing runs from. `docs/places.md`
 * says what was left out, and why.
 */
export const CACHES: PathRow[] = [
  cache('npm', DOWNLOADS, ['~/.npm/_cacache', 'LOCAL/npm-cache/_cacache']),
  cache('Yarn', DOWNLOADS, ['CACHE/yarn', `${MAC}/Yarn`, 'LOCAL/Yarn/Cache']),
  cache('node-gyp', 'Headers are downloaded again by the next build.', [...unix('node-gyp'), 'LOCAL/node-gyp/Cache']),
  cache('Electron', DOWNLOADS, [...unix('electron'), 'LOCAL/electron/Cache']),
  cache('pip', DOWNLOADS, [...unix('pip'), 'LOCAL/pip/Cache', 'LOCAL/pip/cache']),
  cache('Composer', DOWNLOADS, [...unix('composer'), '~/.composer/cache', 'LOCAL/Composer/files']),
  cache('NuGet', DOWNLOADS, [...under('DATA/NuGet', 'v3-cache|http-cache'), 'LOCAL/NuGet/v3-cache']),
  cache('Homebrew', DOWNLOADS, unix('Homebrew')),
  cache('CocoaPods', DOWNLOADS, [`${MAC}/CocoaPods`]),
  cache('Cargo', 'Crates are downloaded again by the next build.', under('CARGO', 'registry|git'), {
    holds: ['cache/|index/|src/|db/|checkouts/'],
  }),
  cache('Go', BUILDS, [...unix('go-build'), 'LOCAL/go-build']),
  cache('Go', 'Modules are downloaded again by the next build.', ['~/go/pkg/mod'], { holds: ['cache/'] }),
  cache('ccache', BUILDS, [...unix('ccache'), 'LOCAL/ccache'], { lacks: 'ccache.conf' }),
  cache('sccache', BUILDS, ['CACHE/sccache', `${MAC}/Mozilla.sccache`, 'LOCAL/Mozilla/sccache/cache']),
  cache('Xcode', BUILDS, ['~/Library/Developer/Xcode/DerivedData']),

  cache('the file manager', 'Thumbnails are drawn again as you open folders.', ['CACHE/thumbnails']),
  cache('Fontconfig', 'The next program starts more slowly once.', ['CACHE/fontconfig']),
  cache(
    'Mesa',
    'Games may stutter until their shaders are compiled again.',
    under('CACHE', 'mesa_shader_cache|mesa_shader_cache_db'),
  ),

  cache('Firefox', PAGES, [
    'CACHE/mozilla/firefox/*/cache2',
    '~/snap/firefox/common/.cache/mozilla/firefox/*/cache2',
    '~/.var/app/org.mozilla.firefox/cache/mozilla/firefox/*/cache2',
    `${MAC}/Firefox/Profiles/*/cache2`,
    'LOCAL/Mozilla/Firefox/Profiles/*/cache2',
  ]),
  browser(
    'Chrome',
    'google-chrome',
    'Google/Chrome',
    'Google/Chrome',
    '~/.var/app/com.google.Chrome/cache/google-chrome',
  ),
  browser('Chromium', 'chromium', 'Chromium', 'Chromium', '~/.var/app/org.chromium.Chromium/cache/chromium'),
  browser('Edge', 'microsoft-edge', 'Microsoft Edge', 'Microsoft/Edge'),
  browser('Brave', 'BraveSoftware/Brave-Browser', 'BraveSoftware/Brave-Browser', 'BraveSoftware/Brave-Browser'),
  browser('Vivaldi', 'vivaldi', 'Vivaldi', 'Vivaldi'),

  // Electron apps. Any program may call a folder `Cache`, so that one must look like Chromium's.
  cache(ITS_NAME, STARTS, inApps('Code Cache|GPUCache|DawnCache|DawnGraphiteCache|DawnWebGPUCache')),
  cache(
    ITS_NAME,
    STARTS,
    inApps('Cache'),
    { holds: ['Cache_Data/'] },
    { holds: ['index', 'data_0|index-dir/'] },
    { beside: ['Code Cache|GPUCache'] },
  ),
].flat();

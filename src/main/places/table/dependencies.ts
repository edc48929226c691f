import { holding, ITS_NAME, named, rowsOf, type SignRow } from './row';

const packages = rowsOf('dependencies', 'package folder');
const environment = rowsOf('dependencies', 'Python environment');
const toolchain = rowsOf('dependencies', 'toolchain');
const output = rowsOf('dependencies', 'build folder');
const tagged = rowsOf('dependencies', 'cache');

/** Installed packages, toolchains and build output that are not known to come back by themselves. */
export const DEPENDENCIES: SignRow[] = [
  packages('npm', named('node_modules|jspm_packages'), holding('content-v2/', 'index-v5/')),
  packages('Bower', named('bower_components')),
  packages('pnpm', named('.pnpm-store|.pnpm')),
  packages('Yarn', named('.yarn')),
  environment('Python', holding('pyvenv.cfg'), holding('bin/activate_this.py'), holding('Scripts/activate_this.py')),
  environment('conda', holding('conda-meta/')),
  packages('Python', named('site-packages|dist-packages|__pypackages__|.eggs|*.dist-info|*.egg-info')),
  packages('Composer', named('vendor', 'autoload.php|composer/')),
  packages('Go', named('vendor', 'modules.txt'), named('pkg', 'mod/cache/|sumdb/')),
  packages('Cargo', named('vendor', '*/.cargo-checksum.json'), holding('.crates.toml|.crates2.json')),
  packages('RubyGems', holding('specifications/', 'gems/'), named('vendor', 'bundle/')),
  packages('CocoaPods', named('Pods', 'Manifest.lock|Pods.xcodeproj')),
  packages('Carthage', named('Carthage', 'Checkouts/|Build/')),
  packages('Maven', named('.m2')),
  packages('Gradle', holding('modules-2/'), named('.gradle')),
  packages('NuGet', named('packages', '*/*.nupkg'), named('.nuget')),
  packages(
    'R',
    named('renv', 'activate.R'),
    named('packrat', 'packrat.lock'),
    named('win-library|x86_64-pc-linux-gnu-library'),
  ),
  packages('Perl', named('perl5', 'lib/perl5/')),
  packages('Homebrew', holding('Cellar/', 'bin/|opt/')),
  packages('Scoop', holding('shims/', 'apps/', 'buckets/')),
  packages('vcpkg', holding('.vcpkg-root'), named('vcpkg_installed')),
  packages('Flatpak', named('flatpak', 'repo/', 'app/|runtime/')),
  packages('Nix', named('nix', 'store/')),

  toolchain('Java', holding('release', 'bin/java|bin/java.exe'), holding('jmods/', 'bin/')),
  toolchain(
    'the Android SDK',
    holding('platform-tools/|cmdline-tools/|build-tools/', 'platforms/|licenses/|emulator/'),
  ),
  toolchain('the Android NDK', holding('ndk-build|ndk-build.cmd', 'toolchains/')),
  toolchain('Flutter', holding('bin/flutter', 'packages/flutter/')),
  toolchain('Go', holding('VERSION', 'src/runtime/', 'pkg/tool/')),
  toolchain('Rust', holding('toolchains/', 'settings.toml'), holding('lib/rustlib/')),
  toolchain('Node.js', holding('bin/node', 'lib/node_modules/|include/node/'), holding('node.exe', 'node_modules/')),
  toolchain('Python', holding('lib/python*/os.py', 'bin/'), holding('python.exe', 'Lib/|python3.dll')),
  toolchain('.NET', holding('dotnet|dotnet.exe', 'host/fxr/')),
  toolchain('TeX Live', holding('texmf-dist/')),
  toolchain('Google Cloud', named('google-cloud-sdk')),
  toolchain('Emscripten', holding('emsdk.py', 'upstream/')),
  toolchain('MSYS2', holding('msys2.exe|msys2_shell.cmd')),
  toolchain('Cygwin', holding('Cygwin.bat')),
  toolchain('Arduino', holding('package_index.json', 'packages/')),
  toolchain('Unreal Engine', named('Engine', 'Binaries/', 'Content/')),
  toolchain('Qt', holding('MaintenanceTool.dat|MaintenanceTool.ini')),
  toolchain(ITS_NAME, holding('libexec/gcc/', 'bin/'), named('*.sdk', 'SDKSettings.plist|SDKSettings.json')),

  output('Python', named('__pycache__')),
  output('CMake', named('CMakeFiles')),
  output('Meson', holding('meson-private/')),
  output('Xcode', named('DerivedData')),
  output('Godot', named('.godot')),
  // The Cache Directory Tagging Specification. The tag asks backups to skip a folder; it does not say what removal costs.
  tagged(ITS_NAME, holding('CACHEDIR.TAG')),
].flat();

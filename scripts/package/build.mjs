// Builds the app into out/. Beside each bundle go the licences of the libraries in it, which must ship with it.
import { build } from 'electron-vite';

await build({ logLevel: 'warn', build: { license: { fileName: 'third-party-licenses.md' } } });
